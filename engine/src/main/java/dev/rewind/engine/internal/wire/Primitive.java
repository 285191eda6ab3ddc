package dev.rewind.engine.internal.wire;

import dev.rewind.engine.spi.Packet;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The primitive types, each with its exact bits in a long. Snapshots hold their places here. */
enum Primitive {
    INT(int.class, Integer.class),
    LONG(long.class, Long.class),
    DOUBLE(double.class, Double.class),
    BOOLEAN(boolean.class, Boolean.class),
    FLOAT(float.class, Float.class),
    BYTE(byte.class, Byte.class),
    SHORT(short.class, Short.class),
    CHAR(char.class, Character.class);

    static final List<Primitive> ALL = List.of(values());

    private final Class<?> plain;
    private final Class<?> boxed;

    Primitive(Class<?> plain, Class<?> boxed) {
        this.plain = plain;
        this.boxed = boxed;
    }

    /** The one for a primitive type or its box, if the class is either. */
    static @Nullable Primitive of(Class<?> type) {
        for (Primitive each : ALL) {
            if (each.plain == type || each.boxed == type) {
                return each;
            }
        }
        return null;
    }

    long bits(Object value) {
        return switch (this) {
            case DOUBLE -> Double.doubleToRawLongBits((Double) value);
            case FLOAT -> Float.floatToRawIntBits((Float) value);
            case BOOLEAN -> (Boolean) value ? 1 : 0;
            case CHAR -> (Character) value;
            case INT, LONG, BYTE, SHORT -> ((Number) value).longValue();
        };
    }

    void write(Object value, Packet packet) {
        long bits = bits(value);
        switch (this) {
            case LONG, DOUBLE -> packet.putLong(bits);
            case BOOLEAN, BYTE -> packet.putByte((int) bits);
            default -> packet.putInt((int) bits);
        }
    }

    /** Writes every element of an array of this type. */
    void writeAll(Object array, Packet packet) {
        if (array instanceof long[] longs) {
            Arrays.stream(longs).forEach(packet::putLong);
        } else if (array instanceof double[] doubles) {
            Arrays.stream(doubles).forEach(packet::putDouble);
        } else if (array instanceof int[] ints) {
            Arrays.stream(ints).forEach(packet::putInt);
        } else if (array instanceof byte[] bytes) {
            for (byte each : bytes) {
                packet.putByte(each);
            }
        } else {
            for (int i = 0, length = Array.getLength(array); i < length; i++) {
                write(Array.get(array, i), packet);
            }
        }
    }

    /** Reads every element of an array of this type. */
    void readAll(Object array, Packet packet) {
        if (array instanceof long[] longs) {
            Arrays.setAll(longs, i -> packet.getLong());
        } else if (array instanceof double[] doubles) {
            Arrays.setAll(doubles, i -> packet.getDouble());
        } else if (array instanceof int[] ints) {
            Arrays.setAll(ints, i -> packet.getInt());
        } else if (array instanceof byte[] bytes) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) packet.getByte();
            }
        } else {
            for (int i = 0, length = Array.getLength(array); i < length; i++) {
                Array.set(array, i, read(packet));
            }
        }
    }

    Object read(Packet packet) {
        return switch (this) {
            case INT -> Integer.valueOf(packet.getInt());
            case LONG -> Long.valueOf(packet.getLong());
            case DOUBLE -> Double.valueOf(packet.getDouble());
            case BOOLEAN -> Boolean.valueOf(packet.getBoolean());
            case FLOAT -> Float.valueOf(Float.intBitsToFloat(packet.getInt()));
            case BYTE -> Byte.valueOf((byte) packet.getByte());
            case SHORT -> Short.valueOf((short) packet.getInt());
            case CHAR -> Character.valueOf((char) packet.getInt());
        };
    }
}
