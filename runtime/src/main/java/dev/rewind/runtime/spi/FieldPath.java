package dev.rewind.runtime.spi;

import dev.rewind.runtime.FieldRecord;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An object, and the fields that lead to it from a root. Errors quote it, as in {@code Bank.tellers[].log}. */
public final class FieldPath {
    private static final String ELEMENT = "[]";

    private final @Nullable FieldPath parent;

    /** A field; or text, which is the root's name or stands for an element. */
    private final Object step;

    private final Object object;

    private FieldPath(@Nullable FieldPath parent, Object step, Object object) {
        this.parent = parent;
        this.step = step;
        this.object = object;
    }

    /** The path of a root, which goes by the text of {@code name}. */
    public static FieldPath root(Object name, Object object) {
        return new FieldPath(null, name, object);
    }

    /** The path of a root that goes by the name of its class. */
    public static FieldPath root(Object object) {
        return root(object.getClass(), object);
    }

    public Object object() {
        return object;
    }

    public Object rootName() {
        FieldPath path = this;
        while (path.parent != null) {
            path = path.parent;
        }
        return path.step;
    }

    /** Gives the visitor the path of each object that this one holds and that may lead to state. */
    public void extend(Shape shape, Consumer<FieldPath> visitor) {
        shape.reachByField(object, (field, held) -> {
            if (!Shape.isInert(held)) {
                visitor.accept(new FieldPath(this, field == null ? ELEMENT : field, held));
            }
        });
    }

    /** The shortest path from here to an object, if there is one. */
    public Optional<FieldPath> find(Object target) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<FieldPath> waiting = new ArrayDeque<>();
        for (FieldPath path = this; path != null; path = waiting.poll()) {
            Shape shape = Shape.of(path.object.getClass());
            if (path.object == target || shape.stores(path.object, target)) {
                return Optional.of(path);
            } else if (seen.add(path.object)) {
                path.extend(shape, waiting::add);
            }
        }
        return Optional.empty();
    }

    /** The sentence that ends a refusal. */
    public String sentence() {
        return " It is reached by " + this + ".";
    }

    /** The insides of a reversible collection are left out: they stand for an element, or for the collection itself. */
    @Override
    public String toString() {
        Deque<String> steps = new ArrayDeque<>();
        for (FieldPath path = this; path != null; path = path.parent) {
            String text = path.text();
            boolean inside = path.parent != null && text.equals(ELEMENT) && isOurs(path.object.getClass());
            if (!(inside && (steps.isEmpty() || steps.element().equals(ELEMENT)))) {
                steps.push(text);
            }
        }
        return String.join("", steps);
    }

    private String text() {
        if (step instanceof Field field) {
            return isOurs(field.getDeclaringClass())
                    ? ELEMENT
                    : "." + field.getName().replaceFirst("^val\\$", "");
        } else if (step instanceof FieldRecord field) {
            return nameOf(field.declaringClass()) + "." + field.name();
        }
        return step instanceof Class<?> type ? nameOf(type) : step.toString();
    }

    private static String nameOf(Class<?> type) {
        return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
    }

    private static boolean isOurs(Class<?> type) {
        return JdkTypes.isRuntimes(type);
    }
}
