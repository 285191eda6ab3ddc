package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.journal.FieldRegistry;
import dev.rewind.runtime.spi.FieldPath;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps what static fields reach out of every checkpoint. A class calls it at the end of its initialization. */
public final class Statics {
    /** The name of a static field, with that of its class. */
    private record StaticField(String name) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Constant(StaticField field, WeakReference<Object> value) {}

    /** Only errors read this, to name the field that leads to an object. */
    private static final List<Constant> CONSTANTS = new ArrayList<>();

    /** The names of the fields that may get other contents before a run, and whether events are known to read them. */
    private record Settable(List<String> names, boolean read) {}

    private static final Map<Class<?>, List<Settable>> SETTABLE = new WeakHashMap<>();

    private Statics() {}

    /** Makes a write to anything that a field's value reaches an error, once there are checkpoints. */
    public static void freeze(String field, @Nullable Object value) {
        constant(Ownership.STATIC, field, value);
    }

    /** As {@link #freeze}, for a woven library: a write is an error only in a simulation's event. */
    public static void guard(String field, @Nullable Object value) {
        constant(Ownership.LIBRARY, field, value);
    }

    /** Leaves all that a field's value reaches unlogged: for static state that lenient mode let through. */
    public static void ignore(String field, @Nullable Object value) {
        constant(Ownership.IGNORED, field, value);
    }

    /** Names the caller's static fields that are set or filled between runs. Each run freezes what they hold then. */
    public static void settable(MethodHandles.Lookup caller, boolean read, String... fields) {
        FieldRegistry.register(caller, 0);
        synchronized (SETTABLE) {
            SETTABLE.merge(
                    caller.lookupClass(),
                    List.of(new Settable(List.of(fields), read)),
                    (earlier, later) ->
                            Stream.concat(earlier.stream(), later.stream()).toList());
        }
    }

    /** What the settable fields hold now: those that events are known to read, or the others. */
    public static List<FieldPath> settableValues(boolean read) {
        Map<Class<?>, List<Settable>> classes;
        synchronized (SETTABLE) {
            classes = new HashMap<>(SETTABLE);
        }
        List<FieldPath> values = new ArrayList<>();
        classes.forEach((type, groups) -> groups.forEach(settable -> {
            for (String name : settable.read() == read ? settable.names() : List.<String>of()) {
                Object value = read(type, name);
                if (value != null && !Shape.isInert(value)) {
                    values.add(FieldPath.root(new StaticField(type.getName() + "." + name), value));
                }
            }
        }));
        // Of two fields that lead to one object, an error names the same one in every run.
        values.sort(Comparator.comparing(FieldPath::toString));
        return values;
    }

    private static @Nullable Object read(Class<?> type, String name) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(null);
        } catch (LinkageError missing) {
            // Reflection needs the types of all the class's fields, and a library's may be optional.
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("generated code names a field that its class lacks: " + name, e);
        }
    }

    public static boolean startsAtStatic(FieldPath path) {
        return path.rootName() instanceof StaticField;
    }

    public static Optional<FieldPath> pathTo(Object target) {
        List<Constant> constants;
        synchronized (CONSTANTS) {
            constants = List.copyOf(CONSTANTS);
        }
        for (Constant constant : constants) {
            Optional<FieldPath> found = Optional.ofNullable(constant.value().get())
                    .filter(value -> Ownership.ownerOf(value) == Ownership.ownerOf(target)
                            || target.getClass().isArray())
                    .flatMap(value -> FieldPath.root(constant.field(), value).find(target));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static void constant(Checkpoint owner, String field, @Nullable Object value) {
        if (value != null && !Shape.isInert(value)) {
            synchronized (CONSTANTS) {
                if (Integer.bitCount(CONSTANTS.size()) == 1) {
                    CONSTANTS.removeIf(constant -> constant.value().refersTo(null));
                }
                CONSTANTS.add(new Constant(new StaticField(field), new WeakReference<>(value)));
            }
            tag(owner, value);
        }
    }

    /** Gives a frozen owner to a value and to all that it reaches, but for what is frozen already. */
    static void tag(Checkpoint owner, Object value) {
        Deque<Object> waiting = new ArrayDeque<>();
        for (Object object = value; object != null; object = waiting.poll()) {
            Shape shape = Shape.of(object.getClass());
            if (shape.isInert() || Ownership.isStatic(object) || Ownership.ownerOf(object) == owner) {
                continue;
            }
            if (shape.isMutable() && !(object instanceof Journaled)) {
                Ownership.noteFrozenTag();
            }
            Ownership.set(object, owner);
            shape.reach(object, waiting::push);
        }
    }
}
