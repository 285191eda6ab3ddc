package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.internal.lists.Ring;
import dev.rewind.runtime.internal.maps.MapNode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table that iterates in Hashtable's order, and like it takes no null. */
public final class HashtableBins<K, V> extends Bins<K, V> {
    private static final class StrictNode<K, V> extends Node<K, V> {
        StrictNode(int hash, K key, V value) {
            super(hash, key, value);
        }

        @Override
        public V setValue(V replacement) {
            return super.setValue(Objects.requireNonNull(replacement));
        }
    }

    public HashtableBins(int capacity, float loadFactor) {
        super(capacity, loadFactor);
        table = newTable(Math.max(1, capacity));
        threshold = (int) (table.length * loadFactor);
    }

    @Override
    int binOf(int hash) {
        return (hash & Integer.MAX_VALUE) % table.length;
    }

    @Override
    public @Nullable Node<K, V> find(@Nullable Object key) {
        return find(key, Hashes.of(Objects.requireNonNull(key)));
    }

    @Override
    public void add(K key, V value, boolean computed) {
        keep(key);
        keep(Objects.requireNonNull(value));
        if (size >= threshold) {
            grow();
        }
        push(born(new StrictNode<>(Hashes.of(key), key, value)));
        changed(1);
    }

    public void grow() {
        @Nullable Node<K, V>[] old = table;
        setTable(newTable(2 * old.length + 1));
        setThreshold((int) (table.length * loadFactor));
        for (int bin = old.length - 1; bin >= 0; bin--) {
            for (Node<K, V> node = old[bin], next; node != null; node = next) {
                next = node.next;
                push(node);
            }
        }
    }

    /** Whether an entry that was once in the table still is. */
    @SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity.
    public boolean holds(MapNode<K, V> entry) {
        Node<K, V> at = table[binOf(((Node<K, V>) entry).hash)];
        while (at != null && at != entry) {
            at = at.next;
        }
        return at != null;
    }

    /** A table of the same length, with each bin in the same order. */
    public HashtableBins<K, V> copy() {
        HashtableBins<K, V> copy = new HashtableBins<>(table.length, loadFactor);
        Ring<MapNode<K, V>> nodes = new Ring<>();
        for (MapNode<K, V> node = first(); node != null; node = after(node)) {
            nodes.addLast(node);
        }
        while (nodes.size > 0) {
            Node<K, V> node = (Node<K, V>) nodes.removeLast();
            copy.push(new StrictNode<>(node.hash, node.key, node.value));
        }
        copy.changed(size);
        return copy;
    }

    @Override
    public @Nullable MapNode<K, V> first() {
        return scan(table.length - 1, -1);
    }

    @Override
    public @Nullable MapNode<K, V> after(MapNode<K, V> entry) {
        Node<K, V> node = (Node<K, V>) entry;
        return node.next != null ? node.next : scan(binOf(node.hash) - 1, -1);
    }
}
