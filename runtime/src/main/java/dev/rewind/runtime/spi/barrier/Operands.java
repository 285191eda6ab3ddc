package dev.rewind.runtime.spi.barrier;

import org.jspecify.annotations.Nullable;

/** Lets a switch expression, which generated code uses for its temporaries, stand where a statement must. */
public final class Operands {
    private Operands() {}

    public static boolean of(boolean value) {
        return value;
    }

    public static byte of(byte value) {
        return value;
    }

    public static char of(char value) {
        return value;
    }

    public static short of(short value) {
        return value;
    }

    public static int of(int value) {
        return value;
    }

    public static long of(long value) {
        return value;
    }

    public static float of(float value) {
        return value;
    }

    public static double of(double value) {
        return value;
    }

    public static <T extends @Nullable Object> T of(T value) {
        return value;
    }
}
