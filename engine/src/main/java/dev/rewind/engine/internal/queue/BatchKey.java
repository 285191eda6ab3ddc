package dev.rewind.engine.internal.queue;

/** A place in the order of batches. Mutable, so that the hot paths allocate none. */
public final class BatchKey {
    public long time = Long.MAX_VALUE;
    public long order;
    public int target;

    /** The place before every batch of a time and order. */
    public static BatchKey at(long time, long order) {
        BatchKey key = new BatchKey();
        key.set(time, order, 0);
        return key;
    }

    /** Makes it later than every batch. */
    public void setNever() {
        set(Long.MAX_VALUE, 0, 0);
    }

    public boolean isNever() {
        return time == Long.MAX_VALUE;
    }

    public void set(long newTime, long newOrder, int newTarget) {
        time = newTime;
        order = newOrder;
        target = newTarget;
    }

    public void set(BatchKey other) {
        set(other.time, other.order, other.target);
    }

    /** Moves it back to a place, if that is earlier. */
    public void lower(long otherTime, long otherOrder, int otherTarget) {
        if (isAfter(otherTime, otherOrder, otherTarget)) {
            set(otherTime, otherOrder, otherTarget);
        }
    }

    public boolean isAfter(long otherTime, long otherOrder, int otherTarget) {
        return time != otherTime ? time > otherTime : order != otherOrder ? order > otherOrder : target > otherTarget;
    }

    public boolean isAfter(BatchKey other) {
        return isAfter(other.time, other.order, other.target);
    }

    public boolean isBefore(long otherTime, long otherOrder, int otherTarget) {
        return time != otherTime ? time < otherTime : order != otherOrder ? order < otherOrder : target < otherTarget;
    }
}
