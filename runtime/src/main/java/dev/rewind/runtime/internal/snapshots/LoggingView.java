package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.journal.Holders;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Wraps a view or an iterator that the JDK made for a {@link Snapshots.Whole}, so that a change through it is logged.
 * Only a view with no state of its own may be kept in a field: an iterator or a sublist is refused there.
 */
public final class LoggingView implements InvocationHandler {
    private static final List<Class<?>> KINDS = List.of(
            ConcurrentNavigableMap.class,
            NavigableSet.class,
            Set.class,
            List.class,
            Collection.class,
            ListIterator.class,
            Iterator.class);

    private static final Pattern CHANGES =
            Pattern.compile("(add|clear|compute|merge|poll|put|remove|replace|retain|set|sort).*");

    /** A JDK view makes its own views out of those of its root, and needs those as the JDK made them. */
    private static final ThreadLocal<Boolean> MAKING_VIEW = ThreadLocal.withInitial(() -> false);

    private final Snapshots.Whole root;
    private final Object view;

    private LoggingView(Snapshots.Whole root, Object view) {
        this.root = root;
        this.view = view;
    }

    public static <T> T of(Snapshots.Whole root, T view) {
        return of(root, view, Object.class);
    }

    /** The declared type may be one of Java 21's, which this class cannot name. */
    private static <T> T of(Snapshots.Whole root, T view, Class<?> declared) {
        if (MAKING_VIEW.get()) {
            return view;
        }
        Class<?> kind = KINDS.stream()
                .filter(each -> each.isInstance(view) && declared.isAssignableFrom(each))
                .findFirst()
                .orElse(declared);
        T proxy = Cell.typed(Proxy.newProxyInstance(
                LoggingView.class.getClassLoader(), new Class<?>[] {kind}, new LoggingView(root, view)));
        return view instanceof Iterator || view instanceof List ? proxy : Holders.register(proxy, root);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws Throwable {
        boolean changes = CHANGES.matcher(method.getName()).matches();
        if (changes) {
            Snapshots.touch(root);
        }
        Class<?> declared = method.getReturnType();
        boolean makesView = Collection.class.isAssignableFrom(declared)
                || Map.class.isAssignableFrom(declared)
                || Iterator.class.isAssignableFrom(declared);
        Object result;
        MAKING_VIEW.set(makesView);
        try {
            result = method.invoke(view, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        } finally {
            MAKING_VIEW.set(false);
            if (changes && arguments != null) {
                Snapshots.keepAll(root);
            }
        }
        if (result instanceof SavedOrder<?> order) {
            return order.given();
        }
        return makesView ? of(root, result, declared) : result;
    }
}
