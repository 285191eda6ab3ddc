package dev.rewind.engine.internal.message;

import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.internal.state.Instances;
import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.internal.state.ModCount;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.CopyAware;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.Storage;
import dev.rewind.runtime.spi.barrier.Identities;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.EventObject;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of one class are copied. For an ordinary class it is one method handle, put together from a getter
 * and a setter for each field, which the JVM compiles as it would a copy that was written by hand. Immutable.
 */
final class CopyPlan {
    /** The ways to copy. */
    enum Way {
        /** Nothing in it can change. */
        SHARE,
        /** An empty object is made first and filled afterwards, so it may be part of a cycle. */
        FILL,
        /** It can be made only from its finished parts: a record, a lambda, or one of the JDK's. */
        BUILD,
        /** It belongs to its sender. */
        REFUSE
    }

    private static final ClassValue<CopyPlan> ALL = new ClassValue<>() {
        @Override
        protected CopyPlan computeValue(Class<?> type) {
            return new CopyPlan(type);
        }
    };

    private static final MethodType STEP =
            MethodType.methodType(void.class, Object.class, Object.class, MessageCopier.class);

    final Shape shape;
    final Way way;

    /** Whether it finds or orders what it holds by hashing or comparing. */
    final boolean keyed;

    /** Whether a copy has to place what it holds anew. */
    final boolean rehashes;

    /** The fields in which it keeps its identity hash. */
    final Field[] hashes;

    /** The fields that may lead to state. */
    final Field[] references;

    private final Class<?> type;
    private final @Nullable ModCount modCount;

    /** Made on first use. A race only makes them twice. */
    private @Nullable MethodHandle allocator;

    private @Nullable MethodHandle filler;

    private CopyPlan(Class<?> type) {
        this.type = type;
        shape = Shape.of(type);
        boolean ordinary = shape.kind() == Shape.Kind.FIELDS
                && !type.isRecord()
                && !type.isHidden()
                && shape.inheritedAdapter() == null;
        boolean sendersOwn = LogicalProcess.class.isAssignableFrom(type) || type == Checkpoint.class;
        way = shape.isInert() ? Way.SHARE : sendersOwn ? Way.REFUSE : ordinary || type.isArray() ? Way.FILL : Way.BUILD;
        keyed = Set.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || PriorityQueue.class.isAssignableFrom(type)
                || PriorityBlockingQueue.class.isAssignableFrom(type);
        modCount = ordinary ? Layout.of(type).modCount() : null;
        rehashes = CopyAware.class.isAssignableFrom(type);
        List<Field> hash = new ArrayList<>();
        List<Field> leading = new ArrayList<>();
        for (Field field : shape.fields()) {
            if (field.getName().equals(Identities.HASH)) {
                hash.add(field);
            } else if (Layout.mayLeadToState(field)) {
                leading.add(field);
            }
        }
        hashes = hash.toArray(new Field[0]);
        references = leading.toArray(new Field[0]);
    }

    static CopyPlan of(Object object) {
        return ALL.get(object.getClass());
    }

    boolean isRecord() {
        return way == Way.BUILD && shape.kind() == Shape.Kind.FIELDS && shape.inheritedAdapter() == null;
    }

    /** An object of the class with no owner, whose fields are all zero. */
    Object blank() throws Throwable {
        MethodHandle handle = allocator;
        if (handle == null) {
            allocator = handle = Instances.allocator(type);
        }
        return (Object) handle.invokeExact();
    }

    /** Sets each field of a copy: to the original's value, or to what the copier gives for it. */
    void fill(Object copy, Object original, MessageCopier copier) throws Throwable {
        MethodHandle handle = filler;
        if (handle == null) {
            filler = handle = joined(steps());
        }
        handle.invokeExact(copy, original, copier);
        if (modCount != null) {
            modCount.set(copy, modCount.get(original));
        }
    }

    /** What the class inherits from an untracked package is no state, and the copy gets the same values. */
    private List<MethodHandle> steps() throws ReflectiveOperationException {
        Layout layout = Layout.of(type);
        List<MethodHandle> steps = new ArrayList<>();
        for (Field field : layout.fields()) {
            steps.add(step(field, shape.fields().contains(field) && Layout.mayLeadToState(field)));
        }
        if (EventObject.class.isAssignableFrom(type)) {
            MethodHandles.Lookup own = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
            steps.add(step(
                    own.findGetter(type, "source", Object.class),
                    own.findSetter(type, "source", Object.class),
                    "part"));
        } else if (!layout.isWhole() && shape.inheritedAdapter() == null) {
            throw new IllegalAccessException("it inherits fields that are closed to Rewind");
        }
        return steps;
    }

    /** A balanced tree of steps, since the JIT compiler inlines only so deep. */
    private static MethodHandle joined(List<MethodHandle> steps) {
        if (steps.size() < 2) {
            return steps.isEmpty() ? MethodHandles.empty(STEP) : steps.get(0);
        }
        int half = steps.size() / 2;
        return MethodHandles.foldArguments(joined(steps.subList(half, steps.size())), joined(steps.subList(0, half)));
    }

    private static MethodHandle step(Field field, boolean copied) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        String copier = !copied ? null : field.isAnnotationPresent(Storage.class) ? "storage" : "part";
        return step(lookup.unreflectGetter(field), lookup.unreflectSetter(field), copier);
    }

    /** Passes the value through one of {@link MessageCopier}'s methods, or through none. */
    private static MethodHandle step(MethodHandle get, MethodHandle set, @Nullable String copier)
            throws ReflectiveOperationException {
        Class<?> value = get.type().erase().returnType();
        MethodHandle getter = get.asType(MethodType.methodType(value, Object.class));
        MethodHandle setter = set.asType(MethodType.methodType(void.class, Object.class, value));
        if (copier == null) {
            return MethodHandles.dropArguments(
                    MethodHandles.filterArguments(setter, 1, getter), 2, MessageCopier.class);
        }
        MethodHandle copying = MethodHandles.lookup()
                .findStatic(
                        MessageCopier.class,
                        copier,
                        MethodType.methodType(Object.class, Object.class, MessageCopier.class));
        return MethodHandles.collectArguments(setter, 1, MethodHandles.filterArguments(copying, 0, getter));
    }
}
