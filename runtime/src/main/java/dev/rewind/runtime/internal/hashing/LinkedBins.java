package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.internal.maps.MapNode;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A hash table whose entries are also in a circular list, in the order of insertion or of access. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity; their equals is Map.Entry's.
public class LinkedBins<K, V> extends HashBins<K, V> {
    static class Linked<K, V> extends Node<K, V> {
        private Linked<K, V> before = this;
        private Linked<K, V> after = this;

        public Linked(int hash, K key, V value) {
            super(hash, key, value);
        }

        void precede(Linked<K, V> other) {
            save(3, after);
            after = other;
            other.save(2, other.before);
            other.before = this;
        }

        void insertBefore(Linked<K, V> other) {
            other.before.precede(this);
            precede(other);
        }

        @Override
        public @Nullable Object $SWAP(int id, @Nullable Object replacement) {
            Object old = id == 2 ? before : after;
            switch (id) {
                case 2 -> before = typed(replacement);
                case 3 -> after = typed(replacement);
                default -> old = super.$SWAP(id, replacement);
            }
            return old;
        }
    }

    public final boolean accessOrder;

    private final Linked<K, V> ends = new Linked<K, V>(0, typed(null), typed(null));

    /** Says whether to remove the eldest entry after an addition. Set once, before the table is in use. */
    public @Nullable Predicate<Map.Entry<K, V>> eviction;

    public LinkedBins(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor, true);
        this.accessOrder = accessOrder;
    }

    @Override
    final Node<K, V> newNode(int hash, K key, V value) {
        Linked<K, V> node = born(link(hash, key, value));
        node.insertBefore(ends);
        return node;
    }

    Linked<K, V> link(int hash, K key, V value) {
        return new Linked<>(hash, key, value);
    }

    @Override
    final void added() {
        Linked<K, V> eldest = ends.after;
        if (eviction != null && eviction.test(eldest)) {
            removeKey(eldest.key);
        }
    }

    @Override
    public final void accessed(MapNode<K, V> node) {
        if (accessOrder) {
            moveToEnd(node, false);
        }
    }

    /** Puts an entry at one end of the order, whether or not it was there before. */
    public final @Nullable V putAtEnd(K key, V value, boolean front) {
        V old = put(key, value, false);
        MapNode<K, V> node = find(key);
        if (node != null) {
            moveToEnd(node, front);
        }
        return old;
    }

    private void moveToEnd(MapNode<K, V> entry, boolean front) {
        Linked<K, V> node = (Linked<K, V>) entry;
        if (node != (front ? ends.after : ends.before)) {
            node.before.precede(node.after);
            node.insertBefore(front ? ends.after : ends);
            changed(0);
        }
    }

    @Override
    public final void remove(MapNode<K, V> entry) {
        Linked<K, V> node = (Linked<K, V>) entry;
        node.before.precede(node.after);
        super.remove(node);
    }

    @Override
    public final void clear() {
        ends.precede(ends);
        super.clear();
    }

    @Override
    public final @Nullable MapNode<K, V> first() {
        return after(ends);
    }

    public final @Nullable MapNode<K, V> last() {
        return size == 0 ? null : ends.before;
    }

    @Override
    public final @Nullable MapNode<K, V> after(MapNode<K, V> node) {
        Linked<K, V> next = ((Linked<K, V>) node).after;
        return next == ends ? null : next;
    }

    @Override
    public final int characteristics() {
        return Spliterator.ORDERED;
    }
}
