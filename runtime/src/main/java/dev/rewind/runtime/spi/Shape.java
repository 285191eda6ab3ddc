package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.adapters.Throwables;
import dev.rewind.runtime.internal.journal.Holders;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EventObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the objects of one class hold, and whether and how they can change. Immutable. */
public final class Shape {
    /** How the runtime sees into an object. */
    public enum Kind {
        /** Holds nothing that can change, at any depth; or is untracked. */
        INERT,
        /** An array. */
        ARRAY,
        /** An object whose fields the runtime can read. */
        FIELDS,
        /** An immutable JDK collection, entry or optional. */
        CONTAINER,
        /** A JDK object with an {@link Adapter}. */
        ADAPTED,
        /** An object that the runtime cannot see into, unless {@link Holders} vouches for it. */
        OPAQUE
    }

    private static final Map<Class<?>, Boolean> REFUSED = Collections.synchronizedMap(new WeakHashMap<>());

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            Shape shape = new ShapeAnalysis(type).shape();
            if (shape.problem != null) {
                REFUSED.put(type, true);
            }
            return shape;
        }
    };

    private final Kind kind;
    private final boolean mutable;
    private final boolean lenient;

    /** The JDK superclass whose fields hold objects, or Object. */
    private final Class<?> base;

    private final List<Field> fields;
    private final Field[] references;
    private final Field[] storage;
    private final @Nullable Adapter<Object> adapter;

    /** Why a write to such an object could not be undone, if it could not. */
    private final @Nullable String problem;

    Shape(
            Class<?> type,
            Kind kind,
            boolean mutable,
            boolean lenient,
            List<Field> fields,
            List<Field> references,
            @Nullable Adapter<Object> adapter,
            @Nullable String problem) {
        this.kind = kind;
        base = Throwable.class.isAssignableFrom(type)
                ? Throwable.class
                : EventObject.class.isAssignableFrom(type) ? EventObject.class : Object.class;
        this.mutable = mutable;
        this.lenient = lenient;
        this.fields = fields;
        this.references = references.stream().filter(f -> !isStorage(f)).toArray(Field[]::new);
        this.storage = references.stream().filter(Shape::isStorage).toArray(Field[]::new);
        this.adapter = adapter;
        this.problem = problem;
    }

    /** The shape of a class. */
    public static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    /** Has the classes that were refused looked at again, when more packages are untracked. */
    public static void forgetRefused() {
        synchronized (REFUSED) {
            REFUSED.keySet().forEach(SHAPES::remove);
            REFUSED.clear();
        }
    }

    /** Whether an object holds nothing that can change. The commonest classes skip the look-up. */
    public static boolean isInert(Object object) {
        Class<?> type = object.getClass();
        return type == Integer.class
                || type == String.class
                || type == Double.class
                || type == Long.class
                || of(type).kind == Kind.INERT;
    }

    public boolean isInert() {
        return kind == Kind.INERT;
    }

    public boolean isOpaque() {
        return kind == Kind.OPAQUE;
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the object itself can change, leaving aside what it holds. */
    public boolean isMutable() {
        return mutable;
    }

    /** Whether the class was transformed leniently, so that what it reaches and cannot be undone is passed over. */
    public boolean isLenient() {
        return lenient;
    }

    /** Whether it is an object with mutable fields, none of which holds anything that can change. */
    public boolean isFlat() {
        return kind == Kind.FIELDS && base == Object.class && references.length + storage.length == 0;
    }

    /** All readable instance fields, untracked ones too, but not the generated owner and marks. */
    public List<Field> fields() {
        return fields;
    }

    public @Nullable Adapter<Object> adapter() {
        return adapter;
    }

    /** Whether the class has {@link #fields}, and also holds objects in those of a JDK superclass. */
    public boolean inheritsState() {
        return kind == Kind.FIELDS && base != Object.class;
    }

    /** The adapter for what such a class inherits, if that can change. */
    @SuppressWarnings("unchecked") // It is only ever given objects of this class.
    public @Nullable Adapter<Object> inheritedAdapter() {
        return kind == Kind.FIELDS && base == Throwable.class
                ? (Adapter<Object>) (Adapter<?>) Throwables.ADAPTER
                : null;
    }

    /** Whether every write to the object itself can be undone. */
    public boolean isReversible(Object object) {
        return problem == null || (kind == Kind.OPAQUE && Holders.isRegistered(object));
    }

    /** Why writes to the object cannot be undone, and what to do. */
    public String problem() {
        return String.valueOf(problem);
    }

    /** Gives the visitor each object that this one holds and that may lead to state. */
    public void reach(Object object, Consumer<Object> visitor) {
        switch (kind) {
            case ARRAY -> elements(object, visitor);
            case FIELDS -> {
                for (Field field : references) {
                    offer(read(field, object), visitor);
                }
                for (Field field : storage) {
                    elements(read(field, object), visitor);
                }
                reachInherited(object, visitor);
            }
            case CONTAINER -> contents(object, visitor);
            case ADAPTED -> {
                if (adapter != null) {
                    adapter.reach(object, visitor);
                }
            }
            case OPAQUE -> reachOpaque(object, visitor);
            case INERT -> {}
        }
    }

    /** As {@link #reach}, with the field that holds each object, where one does. */
    void reachByField(Object object, BiConsumer<@Nullable Field, Object> visitor) {
        if (kind != Kind.FIELDS) {
            reach(object, held -> visitor.accept(null, held));
            return;
        }
        for (Field field : references) {
            Object held = read(field, object);
            if (held != null) {
                visitor.accept(field, held);
            }
        }
        for (Field field : storage) {
            elements(read(field, object), held -> visitor.accept(null, held));
        }
        reachInherited(object, held -> visitor.accept(null, held));
    }

    /** Whether an array is one of the object's private ones. */
    boolean stores(Object object, Object array) {
        return Arrays.stream(storage).anyMatch(field -> read(field, object) == array);
    }

    /** As {@link #reach}, but also gives the private arrays themselves. */
    public void reachWithStorage(Object object, Consumer<Object> visitor) {
        for (Field field : storage) {
            offer(read(field, object), visitor);
        }
        reach(object, visitor);
    }

    /** The value of one of {@link #fields}. */
    public static @Nullable Object read(Field field, Object object) {
        try {
            return field.get(object);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a field that was opened is closed: " + field, e);
        }
    }

    /** Gives the visitor what an object holds in the fields of a JDK superclass. */
    public static void reachInherited(Object object, Consumer<Object> visitor) {
        if (object instanceof Throwable failure) {
            Throwables.ADAPTER.reach(failure, visitor);
        } else if (object instanceof EventObject event) {
            offer(event.getSource(), visitor);
        }
    }

    private static void reachOpaque(Object object, Consumer<Object> visitor) {
        if (Holders.isRegistered(object)) {
            Holders.reach(object, visitor);
        } else if (!(object instanceof Checkpoint) && JdkTypes.isJdk(object.getClass())) {
            contents(object, visitor);
        }
    }

    private static void contents(Object object, Consumer<Object> visitor) {
        if (object instanceof Collection<?> collection) {
            collection.forEach(element -> offer(element, visitor));
        } else if (object instanceof Map<?, ?> map) {
            map.entrySet().forEach(entry -> contents(entry, visitor));
        } else if (object instanceof Map.Entry<?, ?> entry) {
            offer(entry.getKey(), visitor);
            offer(entry.getValue(), visitor);
        } else if (object instanceof Optional<?> optional) {
            optional.ifPresent(visitor);
        }
    }

    private static void elements(@Nullable Object array, Consumer<Object> visitor) {
        if (array instanceof Object[] elements) {
            for (Object element : elements) {
                offer(element, visitor);
            }
        }
    }

    private static void offer(@Nullable Object value, Consumer<Object> visitor) {
        if (value != null) {
            visitor.accept(value);
        }
    }

    private static boolean isStorage(Field field) {
        return field.isAnnotationPresent(Storage.class);
    }
}
