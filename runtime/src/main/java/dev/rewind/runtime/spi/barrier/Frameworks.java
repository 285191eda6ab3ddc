package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.spi.Shape;
import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The packages that a build named as untracked. Their classes may be extended and held, and are neither followed nor
 * restored. A class that was transformed is state whatever its package.
 */
public final class Frameworks {
    private static final Set<String> PACKAGES = ConcurrentHashMap.newKeySet();

    private Frameworks() {}

    /** Called as a class that was built with these packages is initialized. They include those under them. */
    public static void untrack(String... packages) {
        if (Collections.addAll(PACKAGES, packages)) {
            Shape.forgetRefused();
        }
    }

    /** Whether a class, by its binary name, lies in one of some packages or under one. */
    public static boolean isIn(Collection<String> packages, String className) {
        return packages.stream().anyMatch(name -> className.startsWith(name + "."));
    }

    public static boolean isUntracked(Class<?> type) {
        return isIn(PACKAGES, type.getName()) && markOf(type) == null;
    }

    public static boolean isLenient(Class<?> type) {
        Rewritten mark = markOf(type);
        return mark != null && mark.lenient();
    }

    private static @Nullable Rewritten markOf(Class<?> type) {
        Rewritten own = type.getDeclaredAnnotation(Rewritten.class);
        return own != null ? own : type.getNestHost().getDeclaredAnnotation(Rewritten.class);
    }
}
