package app;

@dev.rewind.runtime.Reversible
public class Ticket {
    private static int next;
    private final int number = next++;
    private final long issued = System.nanoTime();
}
