package app;

class Kept {
    int count;
}
