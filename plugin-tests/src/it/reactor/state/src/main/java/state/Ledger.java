package state;

@dev.rewind.runtime.Reversible
public class Ledger {
    public long total;
    protected final int[] days = new int[7];
}
