package dev.rewind.engine.internal.state;

import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares two messages by what they hold. */
public final class Equivalence {
    private Equivalence() {}

    /** The path to the first difference, with both values; null if there is none. */
    public static @Nullable String firstDifference(String name, @Nullable Object first, @Nullable Object second) {
        IdentityHashMap<Object, Object> compared = new IdentityHashMap<>();
        Deque<Part> waiting = new ArrayDeque<>();
        waiting.add(new Part(null, name, first, false));
        waiting.add(new Part(null, name, second, false));
        while (!waiting.isEmpty()) {
            Part left = waiting.remove();
            Part right = waiting.remove();
            Object a = left.value();
            Object b = right.value();
            if (a == b || (a != null && b != null && !left.plain() && compared.put(a, b) == b)) {
                continue;
            }
            List<Part> lefts = steadyParts(left);
            List<Part> rights = steadyParts(right);
            if (a == null
                    || b == null
                    || a.getClass() != b.getClass()
                    || lefts.size() != rights.size()
                    || (lefts.isEmpty() && !sameLeaf(a, b, left.plain()))) {
                return left.path() + ": first " + left.describe() + ", then " + right.describe();
            }
            for (int i = 0; i < lefts.size(); i++) {
                waiting.add(lefts.get(i));
                waiting.add(rights.get(i));
            }
        }
        return null;
    }

    /** A table by identity has its entries in other bins each time, so it is judged by their order alone. */
    private static List<Part> steadyParts(Part whole) {
        Object object = whole.value();
        return whole.children().stream()
                .filter(part -> !(object != null
                        && part.step() instanceof Field field
                        && Histories.dependsOnTheJvm(object.getClass(), field)))
                .toList();
    }

    /** An untracked value with no equals of its own is judged by its text, and one with neither passes. */
    private static boolean sameLeaf(Object a, Object b, boolean plain) {
        if (plain || !Shape.isInert(a)) {
            return !plain || Objects.deepEquals(a, b);
        }
        String text = a.toString();
        return a.equals(b) || text.equals(b.toString()) || text.endsWith("@" + Integer.toHexString(a.hashCode()));
    }
}
