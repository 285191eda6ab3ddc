package dev.rewind.engine.internal.kernel;

/** A place in the order of batches. Mutable, so that the hot paths allocate none. */
final class Key {
    long time = Long.MAX_VALUE;
    long order;
    int target;

    /** Makes it later than every batch. */
    void setNever() {
        set(Long.MAX_VALUE, 0, 0);
    }

    boolean isNever() {
        return time == Long.MAX_VALUE;
    }

    void set(long newTime, long newOrder, int newTarget) {
        time = newTime;
        order = newOrder;
        target = newTarget;
    }

    void set(Key other) {
        set(other.time, other.order, other.target);
    }

    /** Moves it back to a place, if that is earlier. */
    void lower(long otherTime, long otherOrder, int otherTarget) {
        if (isAfter(otherTime, otherOrder, otherTarget)) {
            set(otherTime, otherOrder, otherTarget);
        }
    }

    boolean isAfter(long otherTime, long otherOrder, int otherTarget) {
        return time != otherTime ? time > otherTime : order != otherOrder ? order > otherOrder : target > otherTarget;
    }

    boolean isAfter(Key other) {
        return isAfter(other.time, other.order, other.target);
    }

    boolean isBefore(long otherTime, long otherOrder, int otherTarget) {
        return time != otherTime ? time < otherTime : order != otherOrder ? order < otherOrder : target < otherTarget;
    }
}
