package dev.rewind.engine.internal.state;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.Storage;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@link Image} reads and writes in the objects of one class. Immutable. */
final class SavedFields {
    private static final ClassValue<SavedFields> ALL = new ClassValue<>() {
        @Override
        protected SavedFields computeValue(Class<?> type) {
            return new SavedFields(type);
        }
    };

    final Shape shape;

    /** What saves the whole object or, for an exception, the part that it inherits from the JDK. */
    final @Nullable Adapter<Object> adapter;

    /** The primitive fields that can change. */
    final Field[] primitives;

    /**
     * First the fields with an array that never leaves its object, so that nothing else can reach or own it. Then the
     * other references that can change, and last the final ones that may lead to state.
     */
    final Field[] references;

    final int firstShareable;
    final int firstFinal;

    /** The journal's mark, if the class has one. Any value that is no interval's only means "not logged yet". */
    final @Nullable Field mark;

    final @Nullable ModCount modCount;

    private SavedFields(Class<?> type) {
        shape = Shape.of(type);
        adapter = shape.adapter() != null ? shape.adapter() : shape.inheritedAdapter();
        List<Field> tracked = shape.kind() == Shape.Kind.FIELDS || type == Checkpoint.class
                ? Layout.of(type).tracked()
                : List.of();
        List<Field> primitive = new ArrayList<>();
        List<Field> reference = new ArrayList<>();
        List<Field> stored = new ArrayList<>();
        List<Field> constant = new ArrayList<>();
        for (Field field : tracked) {
            if (type != Checkpoint.class && !shape.fields().contains(field)) {
                // It is inherited from an untracked package.
                continue;
            }
            boolean isFinal = Modifier.isFinal(field.getModifiers());
            if (field.getType().isPrimitive()) {
                if (!isFinal) {
                    primitive.add(field);
                }
            } else if (!isFinal) {
                (field.isAnnotationPresent(Storage.class) ? stored : reference).add(field);
            } else if (Layout.mayLeadToState(field)) {
                constant.add(field);
            }
        }
        primitives = primitive.toArray(new Field[0]);
        firstShareable = stored.size();
        firstFinal = stored.size() + reference.size();
        stored.addAll(reference);
        stored.addAll(constant);
        references = stored.toArray(new Field[0]);
        modCount = shape.kind() == Shape.Kind.FIELDS ? Layout.of(type).modCount() : null;
        mark = shape.kind() == Shape.Kind.FIELDS ? markOf(type) : null;
    }

    static SavedFields of(Object object) {
        return ALL.get(object.getClass());
    }

    /** The value of a primitive field, as raw bits. */
    static long bits(Field field, Object object) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (type == double.class) {
            return Double.doubleToRawLongBits(field.getDouble(object));
        } else if (type == float.class) {
            return Float.floatToRawIntBits(field.getFloat(object));
        } else if (type == boolean.class) {
            return field.getBoolean(object) ? 1 : 0;
        }
        return field.getLong(object);
    }

    /** Sets a primitive field from what {@link #bits} gave. */
    static void setBits(Field field, Object object, long bits) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (type == int.class) {
            field.setInt(object, (int) bits);
        } else if (type == long.class) {
            field.setLong(object, bits);
        } else if (type == double.class) {
            field.setDouble(object, Double.longBitsToDouble(bits));
        } else if (type == boolean.class) {
            field.setBoolean(object, bits != 0);
        } else if (type == float.class) {
            field.setFloat(object, Float.intBitsToFloat((int) bits));
        } else if (type == char.class) {
            field.setChar(object, (char) bits);
        } else if (type == short.class) {
            field.setShort(object, (short) bits);
        } else {
            field.setByte(object, (byte) bits);
        }
    }

    private static @Nullable Field markOf(Class<?> type) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (field.getName().equals("$STAMP$0") && field.trySetAccessible()) {
                    return field;
                }
            }
        }
        return null;
    }
}
