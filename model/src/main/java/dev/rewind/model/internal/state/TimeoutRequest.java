package dev.rewind.model.internal.state;

/** The earliest firing that a timeout has asked for since a state machine's last transition. */
public final class TimeoutRequest {
    private long time = Long.MAX_VALUE;
    private int asker;

    public long time() {
        return time;
    }
    /** The place among its state's transitions of the one that asked. */
    public int asker() {
        return asker;
    }

    public void set(long newTime, int newAsker) {
        time = newTime;
        asker = newAsker;
    }
}
