package app;

class Perishable implements Stock {
    private int left = 1000;

    public int take(int amount) {
        return left -= amount;
    }
}
