package dev.rewind.engine.internal.message;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the copy of an object that can only be made from its finished parts. */
final class Assembly {
    private Assembly() {}

    /** An object like the original, holding what {@code copies} gives for each of its parts. */
    static Object of(Object original, Shape shape, UnaryOperator<@Nullable Object> copies) {
        Adapter<Object> adapter = shape.adapter();
        if (adapter != null) {
            return adapter.copy(original, copies);
        }
        if (shape.kind() == Shape.Kind.FIELDS) {
            List<Field> fields = shape.fields();
            @Nullable Object[] parts = new Object[fields.size()];
            for (int i = 0; i < parts.length; i++) {
                Object value = Shape.read(fields.get(i), original);
                parts[i] = Layout.mayLeadToState(fields.get(i)) ? copies.apply(value) : value;
            }
            return Layout.construct(original.getClass(), parts);
        }
        Object copy = JdkCopies.copy(original, shape.kind() == Shape.Kind.CONTAINER, copies);
        if (copy == null) {
            throw MessageCopier.refusal(original, "may change, and Rewind cannot copy it");
        }
        return copy;
    }
}
