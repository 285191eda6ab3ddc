package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.internal.maps.MapNode;
import dev.rewind.runtime.spi.CopyAware;
import dev.rewind.runtime.spi.barrier.Identities;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table by identity. It iterates in the order of insertion, since identity hashes differ from run to run. */
public final class IdentityBins<K, V> extends LinkedBins<K, V> implements CopyAware {
    /** An entry that compares and hashes by identity, as IdentityHashMap specifies. */
    private static final class Same<K, V> extends Linked<K, V> {
        Same(int hash, K key, V value) {
            super(hash, key, value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Map.Entry<?, ?> entry && key == entry.getKey() && value == entry.getValue();
        }

        @Override
        public int hashCode() {
            return Identities.identityHashCode(key) ^ Identities.identityHashCode(value);
        }
    }

    public IdentityBins(int capacity) {
        super(capacity, DEFAULT_LOAD, false);
    }

    @Override
    Linked<K, V> link(int hash, K key, V value) {
        return new Same<>(hash, key, value);
    }

    @Override
    int hash(@Nullable Object key) {
        return System.identityHashCode(key);
    }

    @Override
    boolean sameKey(@Nullable Object wanted, @Nullable Object held) {
        return false;
    }

    @Override
    <N> Map<@Nullable Object, N> newIndex() {
        return new IdentityHashMap<>();
    }

    @Override
    public boolean sameValue(@Nullable Object wanted, @Nullable Object held) {
        return wanted == held;
    }

    @Override
    public void afterCopy() {
        Arrays.fill(table, null);
        revision = null;
        for (MapNode<K, V> entry = first(); entry != null; entry = after(entry)) {
            Node<K, V> node = (Node<K, V>) entry;
            node.hash = hash(node.key);
            push(node);
        }
    }
}
