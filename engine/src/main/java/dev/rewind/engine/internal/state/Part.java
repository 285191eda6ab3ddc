package dev.rewind.engine.internal.state;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value, and the way to it from a root.
 *
 * @param step a field, an index, or text
 * @param plain whether it was read from a primitive or saved by an adapter, so that only its value counts
 */
record Part(@Nullable Part parent, Object step, @Nullable Object value, boolean plain) {
    /** What the value holds now, one level down. An array of primitives is one part: a copy of it. */
    List<Part> children() {
        List<Part> parts = new ArrayList<>();
        Object object = value;
        if (object == null || plain) {
            return parts;
        }
        Shape shape = Shape.of(object.getClass());
        Adapter<Object> adapter = shape.adapter();
        if (object instanceof Object[] elements) {
            for (int i = 0; i < elements.length; i++) {
                parts.add(new Part(this, i, elements[i], false));
            }
        } else if (shape.kind() == Shape.Kind.ARRAY) {
            Object copy = Array.newInstance(object.getClass().getComponentType(), Array.getLength(object));
            System.arraycopy(object, 0, copy, 0, Array.getLength(object));
            parts.add(new Part(this, "[]", copy, true));
        } else if (!shape.fields().isEmpty()) {
            for (Field field : shape.fields()) {
                if (!field.isAnnotationPresent(Untracked.class)) {
                    parts.add(new Part(
                            this,
                            field,
                            Shape.read(field, object),
                            field.getType().isPrimitive()));
                }
            }
        } else {
            shape.reach(object, held -> parts.add(new Part(this, parts.size(), held, false)));
            if (adapter != null && parts.isEmpty()) {
                parts.add(new Part(this, "", adapter.save(object), true));
            }
        }
        return parts;
    }

    /** As Java would write it, such as {@code Teller.line.head}. */
    String path() {
        Deque<String> steps = new ArrayDeque<>();
        for (Part part = this; part != null; part = part.parent) {
            Object each = part.step;
            steps.push(
                    each instanceof Field field
                            ? "." + field.getName()
                            : each instanceof Integer ? "[" + each + "]" : each.toString());
        }
        return String.join("", steps);
    }

    /** The value, briefly, without running the model's own code. */
    String describe() {
        if (value != null && !plain && !(value instanceof String || value instanceof Number || value instanceof Enum)) {
            return "a " + value.getClass().getSimpleName();
        }
        String text = Arrays.deepToString(new Object[] {value});
        return text.length() > 80 ? text.substring(1, 77) + "..." : text.substring(1, text.length() - 1);
    }
}
