package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.journal.ArrayLog;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.internal.journal.Tags;
import dev.rewind.runtime.spi.Ownership;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Stores to array elements. Each throws what the plain store would, and returns the value.
 *
 * <p>An array's owner is in a side table. A {@code holder} is the owner of the object from whose field the array was
 * read: the array has the same one unless that owner is mixed, which saves the look-up.
 */
public final class Elements {
    private Elements() {}

    public static int store(int[] array, int index, int value) {
        return store(null, array, index, value);
    }

    public static int store(@Nullable Checkpoint holder, int[] array, int index, int value) {
        if (Ownership.armed) {
            save(holder, array, index, array[index]);
        }
        return array[index] = value;
    }

    public static long store(long[] array, int index, long value) {
        return store(null, array, index, value);
    }

    public static long store(@Nullable Checkpoint holder, long[] array, int index, long value) {
        if (Ownership.armed) {
            save(holder, array, index, array[index]);
        }
        return array[index] = value;
    }

    public static double store(double[] array, int index, double value) {
        return store(null, array, index, value);
    }

    public static double store(@Nullable Checkpoint holder, double[] array, int index, double value) {
        if (Ownership.armed) {
            save(holder, array, index, Double.doubleToRawLongBits(array[index]));
        }
        return array[index] = value;
    }

    public static float store(float[] array, int index, float value) {
        return store(null, array, index, value);
    }

    public static float store(@Nullable Checkpoint holder, float[] array, int index, float value) {
        if (Ownership.armed) {
            save(holder, array, index, Float.floatToRawIntBits(array[index]));
        }
        return array[index] = value;
    }

    public static boolean store(boolean[] array, int index, boolean value) {
        return store(null, array, index, value);
    }

    public static boolean store(@Nullable Checkpoint holder, boolean[] array, int index, boolean value) {
        if (Ownership.armed) {
            save(holder, array, index, array[index] ? 1 : 0);
        }
        return array[index] = value;
    }

    public static byte store(byte[] array, int index, byte value) {
        return store(null, array, index, value);
    }

    public static byte store(@Nullable Checkpoint holder, byte[] array, int index, byte value) {
        if (Ownership.armed) {
            save(holder, array, index, array[index]);
        }
        return array[index] = value;
    }

    public static char store(char[] array, int index, char value) {
        return store(null, array, index, value);
    }

    public static char store(@Nullable Checkpoint holder, char[] array, int index, char value) {
        if (Ownership.armed) {
            save(holder, array, index, array[index]);
        }
        return array[index] = value;
    }

    public static short store(short[] array, int index, short value) {
        return store(null, array, index, value);
    }

    public static short store(@Nullable Checkpoint holder, short[] array, int index, short value) {
        if (Ownership.armed) {
            save(holder, array, index, array[index]);
        }
        return array[index] = value;
    }

    public static <T extends @Nullable Object> T store(T[] array, int index, T value) {
        return store(null, array, index, value);
    }

    public static <T extends @Nullable Object> T store(@Nullable Checkpoint holder, T[] array, int index, T value) {
        if (Ownership.armed) {
            Object old = array[index];
            Checkpoint owner = ownerOf(holder, array);
            if (owner != null) {
                Writes.adopt(owner, value);
                ArrayLog.reference(owner, array, index, old);
            }
        }
        return array[index] = value;
    }

    /** Saves a whole array that untransformed code may write. Anything else, null too, passes through. */
    public static <A extends @Nullable Object> A backup(A array) {
        return backup(array, 0, Integer.MAX_VALUE);
    }

    /** Saves the part of a range that lies within the array, so that a bad range still fails in the callee. */
    public static <A extends @Nullable Object> A backup(A array, int from, int to) {
        if (Ownership.armed && array != null && array.getClass().isArray()) {
            Checkpoint owner = Tags.ownerOf(array);
            if (owner != null) {
                ArrayLog.range(owner, array, Math.max(from, 0), Math.min(to, Array.getLength(array)));
            }
        }
        return array;
    }

    /** Adopts what untransformed code has stored in a range of an array of references. */
    public static void adoptContents(@Nullable Object array, int from, int to) {
        if (Ownership.armed && array instanceof Object[] references) {
            Checkpoint owner = Tags.ownerOf(array);
            for (int i = Math.max(from, 0); owner != null && i < Math.min(to, references.length); i++) {
                Writes.adopt(owner, references[i]);
            }
        }
    }

    private static void save(@Nullable Checkpoint holder, Object array, int index, long old) {
        Checkpoint owner = ownerOf(holder, array);
        if (owner != null) {
            ArrayLog.bits(owner, array, index, old);
        }
    }

    private static @Nullable Checkpoint ownerOf(@Nullable Checkpoint holder, Object array) {
        return holder != null && !((Owner) holder).mixed ? holder : Tags.ownerOf(array);
    }
}
