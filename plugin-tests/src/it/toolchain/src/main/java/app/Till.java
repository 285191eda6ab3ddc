package app;

class Till {
    int coins;
}
