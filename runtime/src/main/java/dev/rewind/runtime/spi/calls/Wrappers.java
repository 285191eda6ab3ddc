package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.journal.Holders;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies the unmodifiable and synchronized wrappers of {@link Collections}, which hide what they wrap. */
public final class Wrappers {
    private record Kind<T>(Class<? super T> wraps, Function<T, Object> wrap) {
        @SuppressWarnings("unchecked") // Type arguments make no difference to a wrapper.
        @Nullable
        Object around(Object wrapped) {
            return wraps.isInstance(wrapped) ? wrap.apply((T) wrapped) : null;
        }
    }

    private static final List<Kind<?>> KINDS = List.of(
            new Kind<List<Object>>(List.class, Collections::unmodifiableList),
            new Kind<Set<Object>>(Set.class, Collections::unmodifiableSet),
            new Kind<Map<Object, Object>>(Map.class, CreationCalls::unmodifiableMap),
            new Kind<Collection<Object>>(Collection.class, Collections::unmodifiableCollection),
            new Kind<SortedSet<Object>>(SortedSet.class, Collections::unmodifiableSortedSet),
            new Kind<NavigableSet<Object>>(NavigableSet.class, Collections::unmodifiableNavigableSet),
            new Kind<SortedMap<Object, Object>>(SortedMap.class, Collections::unmodifiableSortedMap),
            new Kind<NavigableMap<Object, Object>>(NavigableMap.class, Collections::unmodifiableNavigableMap),
            new Kind<List<Object>>(List.class, Collections::synchronizedList),
            new Kind<Set<Object>>(Set.class, CreationCalls::synchronizedSet),
            new Kind<Map<Object, Object>>(Map.class, CreationCalls::synchronizedMap),
            new Kind<Collection<Object>>(Collection.class, CreationCalls::synchronizedCollection),
            new Kind<SortedSet<Object>>(SortedSet.class, Collections::synchronizedSortedSet),
            new Kind<SortedMap<Object, Object>>(SortedMap.class, Collections::synchronizedSortedMap));

    private Wrappers() {}

    /**
     * The same kind of wrapper around the copy of what one wraps. Null if it is no such wrapper, or shows only a part of
     * what it holds, as its own sub-list or key set does.
     */
    public static @Nullable Object copy(Object wrapper, UnaryOperator<@Nullable Object> copier) {
        List<Object> held = Holders.isRegistered(wrapper) ? ViewCalls.held(wrapper) : List.of();
        Object copied = held.size() == 1 && showsAll(wrapper, held.get(0)) ? copier.apply(held.get(0)) : null;
        for (int i = 0; copied != null && i < KINDS.size(); i++) {
            Object copy = KINDS.get(i).around(copied);
            if (copy != null && copy.getClass() == wrapper.getClass()) {
                return Holders.register(copy, copied);
            }
        }
        return null;
    }

    private static boolean showsAll(Object wrapper, Object wrapped) {
        if (wrapper instanceof Map<?, ?> shown && wrapped instanceof Map<?, ?> all) {
            return showsAll(shown.keySet(), all.keySet());
        }
        if (!(wrapper instanceof Collection<?> shown && wrapped instanceof Collection<?> all)
                || shown.size() != all.size()) {
            return false;
        }
        Iterator<?> each = all.iterator();
        for (Object element : shown) {
            Object other = each.next();
            // Entries are wrapped one by one, so they are only equal.
            if (element != other && !(element instanceof Map.Entry<?, ?> && element.equals(other))) {
                return false;
            }
        }
        return true;
    }
}
