package dev.rewind.engine.internal.message;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies the JDK's own containers through their public methods. */
final class JdkCopies {
    private JdkCopies() {}

    /** A container like this one, holding what the copier gives for each element; null if it cannot be made. */
    static @Nullable Object copy(Object object, boolean immutable, UnaryOperator<@Nullable Object> copier) {
        if (object instanceof Optional<?> optional) {
            return optional.map(copier);
        }
        if (immutable && object instanceof Map.Entry<?, ?> entry) {
            return new AbstractMap.SimpleImmutableEntry<>(copier.apply(entry.getKey()), copier.apply(entry.getValue()));
        }
        if (object instanceof Collection<?> collection) {
            List<@Nullable Object> elements = new ArrayList<>();
            collection.forEach(element -> elements.add(copier.apply(element)));
            if (!immutable) {
                return refilled(object, elements, Map.of());
            }
            if (object instanceof Set) {
                return elements.size() == 1 ? Collections.singleton(elements.get(0)) : Set.copyOf(elements);
            }
            return elements.stream().toList();
        }
        if (object instanceof Map<?, ?> map) {
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(copier.apply(key), copier.apply(value)));
            return immutable ? Map.copyOf(entries) : refilled(object, List.of(), entries);
        }
        return null;
    }

    /** Only the sequential engine meets these: in transformed code, collections are Rewind's own. */
    @SuppressWarnings("unchecked") // The clone takes the same kinds of element as the original.
    private static @Nullable Object refilled(
            Object object, List<@Nullable Object> elements, Map<@Nullable Object, @Nullable Object> entries) {
        try {
            Object clone = object.getClass().getMethod("clone").invoke(object);
            if (clone instanceof Collection<?> collection) {
                collection.clear();
                ((Collection<@Nullable Object>) collection).addAll(elements);
            } else {
                ((Map<?, ?>) clone).clear();
                ((Map<@Nullable Object, @Nullable Object>) clone).putAll(entries);
            }
            return clone;
        } catch (ReflectiveOperationException e) {
            return null;
        }
    }
}
