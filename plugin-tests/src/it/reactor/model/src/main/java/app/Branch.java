package app;

/** It is found because it extends a transformed class. */
class Branch extends state.Ledger {
    int sales;

    void sell(int amount) {
        total += amount;
        days[sales++] = amount;
    }

    @Override
    public String toString() {
        return sales + " " + total + " " + days[0];
    }
}
