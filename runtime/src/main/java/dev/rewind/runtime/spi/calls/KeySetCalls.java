package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** ConcurrentHashMap's key sets as plain sets, which the state can keep, for code that needs no {@code KeySetView}. */
public final class KeySetCalls {
    private KeySetCalls() {}

    public static <K> Set<K> newKeySet() {
        return new ReversibleConcurrentHashMap<K, Boolean>().keyView(true);
    }

    public static <K> Set<K> newKeySet(int size) {
        return new ReversibleConcurrentHashMap<K, Boolean>(size).keyView(true);
    }

    public static <K, V> Set<K> keySet(ConcurrentHashMap<K, V> map) {
        return map instanceof ReversibleConcurrentHashMap<K, V> ours ? ours.keyView(null) : map.keySet();
    }

    public static <K, V> Set<K> keySet(ConcurrentHashMap<K, V> map, V value) {
        return map instanceof ReversibleConcurrentHashMap<K, V> ours
                ? ours.keyView(Objects.requireNonNull(value))
                : map.keySet(value);
    }
}
