package dev.rewind.engine.internal.state;

import dev.rewind.engine.LogicalProcess;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.internal.Adapter;
import dev.rewind.runtime.internal.CopyAware;
import dev.rewind.runtime.internal.Ownership;
import dev.rewind.runtime.internal.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Copies what is mutable in a message, and shares what is immutable or frozen. Aliases and cycles are kept. */
public final class Payloads {
    /** Stands for a copy that cannot exist before its parts do. */
    private static final Object UNFINISHED = new Object();

    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(4);

    /** Objects whose copies exist but still hold the originals' parts. A list, not recursion, since a message may be a long chain. */
    private final Deque<Object> unfilled = new ArrayDeque<>(4);

    private Payloads() {}

    /** What to deliver for a message. */
    public static Object forDelivery(Object message) {
        return Shape.isInert(message) ? message : copyOf(message);
    }

    private static Object copyOf(Object message) {
        Shape shape = Shape.of(message.getClass());
        if (shape.isFlat() && !(message instanceof LogicalProcess)) {
            // The commonest mutable message holds nothing that needs copying in turn, so there are no aliases to track.
            return Ownership.isConstant(message)
                    ? message
                    : Instances.of(message.getClass()).copy(message);
        }
        Payloads payloads = new Payloads();
        Object copy = Objects.requireNonNull(payloads.finishedCopy(message));
        for (Object part : payloads.copies.values()) {
            if (part instanceof CopyAware aware) {
                aware.afterCopy();
            }
        }
        return copy;
    }

    private @Nullable Object finishedCopy(@Nullable Object object) {
        int before = unfilled.size();
        Object copy = copy(object);
        while (unfilled.size() > before) {
            fill(unfilled.pop());
        }
        return copy;
    }

    private @Nullable Object copy(@Nullable Object object) {
        if (object == null || Shape.isInert(object)) {
            return object;
        }
        Object known = copies.get(object);
        if (known == UNFINISHED) {
            throw refusal(object, "is part of a cycle, and its kind cannot be made before its parts");
        }
        if (known != null) {
            return known;
        }
        if (object instanceof LogicalProcess || object instanceof Checkpoint) {
            throw refusal(object, "belongs to its sender (an inner class or a lambda may hold one unseen)");
        }
        Shape shape = Shape.of(object.getClass());
        if (!canChange(object)) {
            return object;
        }
        Class<?> type = object.getClass();
        Object copy;
        if (type.isArray()) {
            copy = Array.newInstance(type.getComponentType(), Array.getLength(object));
            unfilled.push(object);
        } else if (shape.kind() == Shape.Kind.FIELDS && !type.isRecord() && !type.isHidden()) {
            copy = Instances.of(type).copy(object);
            unfilled.push(object);
        } else {
            copies.put(object, UNFINISHED);
            copy = build(object, shape);
        }
        copies.put(object, copy);
        return copy;
    }

    private Object build(Object object, Shape shape) {
        Adapter<Object> adapter = shape.adapter();
        if (adapter != null) {
            return adapter.copy(object, this::finishedCopy);
        }
        if (shape.kind() == Shape.Kind.FIELDS) {
            List<Field> fields = shape.fields();
            @Nullable Object[] parts = new Object[fields.size()];
            for (int i = 0; i < parts.length; i++) {
                Object value = Shape.read(fields.get(i), object);
                parts[i] = fields.get(i).isAnnotationPresent(Untracked.class) ? value : finishedCopy(value);
            }
            return Instances.construct(object.getClass(), fields, parts);
        }
        Object copy = JdkCopies.copy(object, shape.kind() == Shape.Kind.CONTAINER, this::finishedCopy);
        if (copy == null) {
            throw refusal(object, "may change, and Rewind cannot copy it");
        }
        return copy;
    }

    private void fill(Object object) {
        Object copy = Objects.requireNonNull(copies.get(object));
        if (object instanceof Object[] elements) {
            for (int i = 0; i < elements.length; i++) {
                Array.set(copy, i, copy(elements[i]));
            }
        } else if (object.getClass().isArray()) {
            System.arraycopy(object, 0, copy, 0, Array.getLength(object));
        } else {
            Instances.of(object.getClass()).replaceReferences(copy, this::copy);
        }
    }

    /** Whether the object reaches anything mutable that is not frozen. */
    public static boolean canChange(Object root) {
        Shape rootShape = Shape.of(root.getClass());
        if (rootShape.isMutable()) {
            return !Ownership.isConstant(root);
        }
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(4));
        Deque<Object> waiting = new ArrayDeque<>(4);
        for (Object object = root; object != null; object = waiting.poll()) {
            Shape shape = Shape.of(object.getClass());
            if (shape.isInert() || !seen.add(object) || Ownership.isConstant(object)) {
                continue;
            }
            if (shape.isMutable() || !shape.isReversible(object) || object instanceof Checkpoint) {
                return true;
            }
            shape.reach(object, waiting::push);
        }
        return false;
    }

    private static IllegalArgumentException refusal(Object object, String why) {
        return new IllegalArgumentException("[payload] the message holds a "
                + object.getClass().getName() + ", which " + why + ". Send plain data and addresses.");
    }
}
