package dev.rewind.engine.internal.message;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finds out whether an object has to be copied: whether it reaches anything mutable that is not frozen. */
final class Mutability {
    private Mutability() {}

    static boolean canChange(Object root, CopyPlan plan) {
        if (plan.shape.isMutable()) {
            return !Ownership.isConstant(root);
        }
        // Most holders, such as a list or a record with one, show it within a step or two.
        return leadsToMutable(root, plan, 2) || search(root);
    }

    private static boolean leadsToMutable(Object holder, CopyPlan plan, int steps) {
        for (Field field : plan.references) {
            Object value = Shape.read(field, holder);
            if (value != null) {
                CopyPlan inner = CopyPlan.of(value);
                if (inner.shape.isMutable()
                        ? !Ownership.isConstant(value)
                        : steps > 1 && leadsToMutable(value, inner, steps - 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean search(Object root) {
        Copies seen = new Copies();
        Deque<Object> waiting = new ArrayDeque<>(4);
        for (Object object = root; object != null; object = waiting.poll()) {
            Shape shape = Shape.of(object.getClass());
            if (shape.isInert() || seen.find(object) >= 0 || Ownership.isConstant(object)) {
                continue;
            }
            if (shape.isMutable() || !shape.isReversible(object) || object instanceof Checkpoint) {
                return true;
            }
            seen.add(object, object);
            shape.reach(object, waiting::push);
        }
        return false;
    }
}
