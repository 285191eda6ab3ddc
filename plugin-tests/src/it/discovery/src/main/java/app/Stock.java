package app;

interface Stock {
    int take(int amount);
}
