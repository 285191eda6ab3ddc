package dev.rewind.benchmarks.reversible;

/** Any number of accounts, of which a step changes two. */
public final class Ledger {
    /** One balance. */
    public static final class Account {
        private long balance;
        private int transfers;
    }

    private final Account[] accounts;
    private long random = 1;

    /** A ledger with this many accounts. */
    public Ledger(int size) {
        accounts = new Account[size];
        for (int i = 0; i < size; i++) {
            accounts[i] = new Account();
        }
    }

    /** Moves money between two accounts, and returns a figure that depends on both. */
    public long step() {
        Account from = pick();
        Account to = pick();
        from.balance--;
        to.balance++;
        return to.balance + from.transfers++;
    }

    private Account pick() {
        random = random * 6364136223846793005L + 1442695040888963407L;
        return accounts[(int) (((random >>> 32) * accounts.length) >>> 32)];
    }
}
