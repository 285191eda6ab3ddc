package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Makes the objects that a {@link Decoder} goes on to fill, and those that it builds from their parts. */
final class Blanks {
    private Blanks() {}

    /** Whether making an object of a class may look into its parts, so that they have to be filled first. */
    static boolean needsWholeParts(Class<?> type) {
        return !(type.isHidden() || Types.isTheRuntimes(type) || type == Optional.class)
                && !(Layout.isJdk(type) && List.class.isAssignableFrom(type));
    }

    /** The length that an adapted object is made with, or -1 if it takes none. */
    static int lengthOf(Object object) {
        if (object instanceof AtomicIntegerArray array) {
            return array.length();
        }
        if (object instanceof AtomicLongArray array) {
            return array.length();
        }
        return object instanceof AtomicReferenceArray<?> array ? array.length() : -1;
    }

    /** Whether {@link #adapted} and the adapter together make an object like this one. */
    static boolean canBeMadeBlank(Object object) {
        Class<?> type = object.getClass();
        if (object instanceof Throwable) {
            return Arrays.stream(type.getConstructors()).anyMatch(each -> each.getParameterCount() == 0)
                    && Exceptions.isPlain(type);
        } else if (type == SimpleDateFormat.class || type == MessageFormat.class) {
            // Their adapters leave out what cannot change, such as the locale.
            Adapter<Object> adapter = requireNonNull(Shape.of(type).adapter());
            Object trial = adapted(type, -1);
            adapter.restore(trial, adapter.save(object));
            return trial.equals(object);
        }
        return Layout.isJdk(type) || object instanceof BitSet;
    }

    /** An object of a class that has an adapter. */
    static Object adapted(Class<?> type, int length) {
        if (Shape.of(type).adapter() == null) {
            throw new IllegalArgumentException("it holds a " + type.getName() + ", which is not registered");
        } else if (type == StringJoiner.class
                || (RandomGenerator.class.isAssignableFrom(type) && type != SplittableRandom.class)) {
            // Their adapters set every field.
            return Layout.blank(type);
        } else if (type == MessageFormat.class) {
            return new MessageFormat("");
        }
        try {
            return length < 0
                    ? type.getConstructor().newInstance()
                    : type.getConstructor(int.class).newInstance(length);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("a " + type.getName() + " could not be made: " + e, e);
        }
    }

    @SuppressWarnings("unchecked") // Any enum will do, and EnumSet checks that it is one.
    static <E extends Enum<E>> EnumSet<E> enumSet(Definition definition, long[] ordinals) {
        EnumSet<E> set = EnumSet.noneOf((Class<E>) definition.type);
        Arrays.stream(ordinals).forEach(ordinal -> set.add((E) definition.constants.get((int) ordinal)));
        return set;
    }

    /** A record or a lambda, from the values of its fields in the order of a definition. */
    static Object built(Definition definition, @Nullable Object[] parts) {
        List<Field> fields = Layout.of(definition.type).fields();
        @Nullable Object[] values = parts;
        if (definition.reordered) {
            values = new Object[parts.length];
            for (int i = 0; i < parts.length; i++) {
                values[fields.indexOf(definition.slots.get(i).field())] = parts[i];
            }
        }
        Object object = Layout.construct(definition.type, values);
        for (int i = 0; i < values.length; i++) {
            Object kept = Shape.read(fields.get(i), object);
            if (kept != values[i] && !isCopy(kept, values[i])) {
                throw new IllegalArgumentException("the constructor of " + definition.type.getName() + " changes its "
                        + fields.get(i).getName() + " each time. Use a factory method");
            }
        }
        return object;
    }

    /** Whether a constructor has only made a defensive copy. */
    private static boolean isCopy(@Nullable Object kept, @Nullable Object given) {
        return (kept instanceof Collection<?> copy && given instanceof Collection<?> original && !(kept instanceof Set))
                ? Arrays.equals(copy.toArray(), original.toArray())
                : Objects.deepEquals(kept, given);
    }
}
