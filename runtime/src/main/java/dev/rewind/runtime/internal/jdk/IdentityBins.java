package dev.rewind.runtime.internal.jdk;

import dev.rewind.runtime.internal.CopyAware;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A table by identity. It iterates in the order of insertion, since identity hashes differ from run to run. */
final class IdentityBins<K, V> extends LinkedBins<K, V> implements CopyAware {
    IdentityBins(int capacity) {
        super(capacity, DEFAULT_LOAD, false);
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
    boolean sameValue(@Nullable Object wanted, @Nullable Object held) {
        return wanted == held;
    }

    @Override
    public void afterCopy() {
        Arrays.fill(table, null);
        for (MapNode<K, V> entry = first(); entry != null; entry = after(entry)) {
            Node<K, V> node = (Node<K, V>) entry;
            node.hash = hash(node.key);
            push(node);
        }
    }
}
