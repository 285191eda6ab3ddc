package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.journal.Holders;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lets the state keep a view of one of the JDK's own wrappers or immutable maps, which holds what they hold. */
public final class ViewCalls {
    private ViewCalls() {}

    @Replaces(Map.class)
    public static <K, V> Set<K> keySet(Map<K, V> map) {
        return map instanceof ReversibleConcurrentHashMap<K, V> concurrent
                ? concurrent.keyView(null)
                : of(map, map.keySet());
    }

    @Replaces(Map.class)
    public static <K, V> Collection<V> values(Map<K, V> map) {
        return of(map, map.values());
    }

    @Replaces(Map.class)
    public static <K, V> Set<Map.Entry<K, V>> entrySet(Map<K, V> map) {
        return of(map, map.entrySet());
    }

    @Replaces(List.class)
    public static <E> List<E> subList(List<E> list, int from, int to) {
        return of(list, list.subList(from, to));
    }

    private static <V> V of(Object source, V view) {
        if (!isVouchedFor(source)) {
            return view;
        }
        // A wrapper's view holds the wrapped collection, and not the wrapper. An immutable map's view holds the map.
        return Shape.of(source.getClass()).isOpaque()
                ? Holders.register(view, withInsides(held(source)).toArray())
                : source.getClass().getName().startsWith("java.util.ImmutableCollections$Map")
                        ? Holders.register(view, source)
                        : view;
    }

    /**
     * Adds what some collections and wrappers hold. A view may keep only the insides of its collection alive, and what is
     * registered is held weakly, so the collection itself may be gone by the time that the view is looked into.
     */
    private static List<Object> withInsides(List<Object> held) {
        List<Object> all = new ArrayList<>(held);
        for (Object each : held) {
            if (Holders.isRegistered(each)) {
                all.addAll(withInsides(held(each)));
            } else if (each instanceof Replacement) {
                all.addAll(held(each));
            }
        }
        return all;
    }

    /** Whether it is the JDK's own, and has no state but what it holds. */
    static boolean isVouchedFor(Object object) {
        return object.getClass().getClassLoader() == null
                && Shape.of(object.getClass()).isReversible(object);
    }

    static List<Object> held(Object object) {
        List<Object> held = new ArrayList<>();
        Shape.of(object.getClass()).reach(object, held::add);
        return held;
    }
}
