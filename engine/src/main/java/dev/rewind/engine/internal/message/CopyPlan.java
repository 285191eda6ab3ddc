package dev.rewind.engine.internal.message;

import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.internal.state.Instances;
import dev.rewind.engine.internal.state.Layout;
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

    /** Made on first use. A race only makes them twice. */
    private @Nullable MethodHandle allocator;

    private @Nullable MethodHandle filler;

    private CopyPlan(Class<?> type) {
        this.type = type;
        shape = Shape.of(type);
        boolean ordinary = shape.kind() == Shape.Kind.FIELDS && !type.isRecord() && !type.isHidden();
        boolean sendersOwn = LogicalProcess.class.isAssignableFrom(type) || type == Checkpoint.class;
        way = shape.isInert() ? Way.SHARE : sendersOwn ? Way.REFUSE : ordinary || type.isArray() ? Way.FILL : Way.BUILD;
        keyed = Set.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || PriorityQueue.class.isAssignableFrom(type)
                || PriorityBlockingQueue.class.isAssignableFrom(type);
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
        return way == Way.BUILD && shape.kind() == Shape.Kind.FIELDS;
    }

    /** An object of the class with no owner, whose fields are all zero. */
    Object blank(Object original) throws Throwable {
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
            filler = handle = steps(shape.fields());
        }
        handle.invokeExact(copy, original, copier);
    }

    /** A balanced tree of steps, since the JIT compiler inlines only so deep. */
    private static MethodHandle steps(List<Field> fields) throws ReflectiveOperationException {
        if (fields.size() < 2) {
            return fields.isEmpty() ? MethodHandles.empty(STEP) : step(fields.get(0));
        }
        int half = fields.size() / 2;
        return MethodHandles.foldArguments(steps(fields.subList(half, fields.size())), steps(fields.subList(0, half)));
    }

    private static MethodHandle step(Field field) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        Class<?> value = field.getType().isPrimitive() ? field.getType() : Object.class;
        MethodHandle getter = lookup.unreflectGetter(field).asType(MethodType.methodType(value, Object.class));
        MethodHandle setter =
                lookup.unreflectSetter(field).asType(MethodType.methodType(void.class, Object.class, value));
        if (!Layout.mayLeadToState(field)) {
            return MethodHandles.dropArguments(
                    MethodHandles.filterArguments(setter, 1, getter), 2, MessageCopier.class);
        }
        MethodHandle copying = lookup.findStatic(
                MessageCopier.class,
                field.isAnnotationPresent(Storage.class) ? "storage" : "part",
                MethodType.methodType(Object.class, Object.class, MessageCopier.class));
        return MethodHandles.collectArguments(setter, 1, MethodHandles.filterArguments(copying, 0, getter));
    }
}
