package dev.rewind.engine.internal.message;

import dev.rewind.engine.internal.state.Equivalence;
import dev.rewind.engine.internal.state.Layout;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.calls.Wrappers;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the copy of an object that can only be made from its finished parts. */
final class Assembly {
    private Assembly() {}

    /**
     * An object like the original, holding what {@code copies} gives for each of its parts. An exception of the model's
     * own class has yet to be given its fields.
     *
     * @param filled whether all that the parts reach has been copied too
     */
    static Object of(Object original, Shape shape, UnaryOperator<@Nullable Object> copies, boolean filled) {
        Adapter<Object> adapter = shape.adapter() != null ? shape.adapter() : shape.inheritedAdapter();
        if (adapter != null) {
            return adapter.copy(original, copies);
        }
        if (shape.kind() == Shape.Kind.FIELDS) {
            return record(original, shape.fields(), copies, filled);
        }
        Object copy = shape.isOpaque() && shape.isReversible(original)
                ? Wrappers.copy(original, copies)
                : JdkCopies.copy(original, shape.kind() == Shape.Kind.CONTAINER, copies);
        if (copy == null) {
            throw MessageCopier.refusal(original, "may change, and Rewind cannot copy it");
        }
        return copy;
    }

    /** A constructor that was not transformed runs again. That will do only if it makes an equal part of each part. */
    private static Object record(
            Object original, List<Field> fields, UnaryOperator<@Nullable Object> copies, boolean filled) {
        @Nullable Object[] parts = new Object[fields.size()];
        for (int i = 0; i < parts.length; i++) {
            Object value = Shape.read(fields.get(i), original);
            parts[i] = Layout.mayLeadToState(fields.get(i)) ? copies.apply(value) : value;
        }
        Object copy = Layout.construct(original.getClass(), parts);
        for (int i = 0; i < parts.length; i++) {
            Object kept = Shape.read(fields.get(i), copy);
            boolean same =
                    kept == parts[i] || (fields.get(i).getType().isPrimitive() && Objects.equals(kept, parts[i]));
            if (!same
                    && !(filled
                            && (Objects.deepEquals(kept, parts[i])
                                    || Equivalence.firstDifference("", kept, parts[i]) == null))) {
                throw MessageCopier.refusal(
                        original,
                        "has a constructor that was not transformed and that changes its component "
                                + fields.get(i).getName());
            }
        }
        return copy;
    }
}
