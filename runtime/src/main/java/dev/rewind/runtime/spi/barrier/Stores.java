package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ownership;
import org.jspecify.annotations.Nullable;

/** Stores for woven code. Each takes the operands of the instruction that it replaces, and then the holder's owner. */
public final class Stores {
    private Stores() {}

    public static void element(char[] array, int index, char value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    public static void element(short[] array, int index, short value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    public static void element(int[] array, int index, int value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    public static void element(long[] array, int index, long value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    public static void element(float[] array, int index, float value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    public static void element(double[] array, int index, double value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    @SuppressWarnings("NullAway") // It does not infer a nullable type argument.
    public static void element(
            @Nullable Object[] array, int index, @Nullable Object value, @Nullable Checkpoint holder) {
        Elements.store(holder, array, index, value);
    }

    /** The JVM has one instruction for arrays of bytes and of booleans. */
    public static void element(Object array, int index, int value, @Nullable Checkpoint holder) {
        if (array instanceof boolean[] flags) {
            Elements.store(holder, flags, index, (value & 1) != 0);
        } else {
            Elements.store(holder, (byte[]) array, index, (byte) value);
        }
    }

    /** Follows a constructor's store to a final field, for the object may have an owner already. */
    public static void initialized(Object object, @Nullable Object value) {
        Checkpoint owner = Ownership.ownerOf(object);
        if (owner != null) {
            Writes.adopt(owner, value);
        }
    }
}
