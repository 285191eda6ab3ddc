package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.internal.maps.MapNode;
import dev.rewind.runtime.internal.maps.MapStore;
import dev.rewind.runtime.spi.Storage;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A hash table with a chain in each bin. Subclasses say where a hash goes, when to grow, and in which order to iterate. */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity; their equals is Map.Entry's.
abstract class Bins<K, V> extends MapStore<K, V> {
    private static final int TABLE = 1;
    private static final int THRESHOLD = 2;
    private static final int REVISION = 3;

    static class Node<K, V> extends MapNode<K, V> {
        int hash;

        @Nullable
        Node<K, V> next;

        Node(int hash, K key, V value) {
            super(key, value);
            this.hash = hash;
        }

        final void setNext(@Nullable Node<K, V> node) {
            if (node != next) {
                save(1, next);
                next = node;
            }
        }

        @Override
        public @Nullable Object $SWAP(int id, @Nullable Object replacement) {
            if (id != 1) {
                return super.$SWAP(id, replacement);
            }
            Object old = next;
            next = typed(replacement);
            return old;
        }
    }

    public final float loadFactor;

    @Storage
    @Nullable
    Node<K, V>[] table = newTable(0);

    /** The size past which it grows. */
    int threshold;

    /** Set once a bin has grown so long that keys are found through an index. */
    CollisionIndex.@Nullable Revision revision;

    Bins(int capacity, float loadFactor) {
        if (capacity < 0) {
            throw new IllegalArgumentException("Illegal initial capacity: " + capacity);
        }
        if (!(loadFactor > 0)) {
            throw new IllegalArgumentException("Illegal load factor: " + loadFactor);
        }
        this.loadFactor = loadFactor;
    }

    abstract int binOf(int hash);

    static <K, V> @Nullable Node<K, V>[] newTable(int length) {
        return typed(new Node<?, ?>[length]);
    }

    final void setTable(@Nullable Node<K, V>[] replacement) {
        save(TABLE, table);
        table = replacement;
    }

    final void setThreshold(int replacement) {
        saveBits(THRESHOLD, threshold);
        threshold = replacement;
    }

    final void setRevision(CollisionIndex.@Nullable Revision replacement) {
        save(REVISION, revision);
        revision = replacement;
    }

    final @Nullable Node<K, V> find(@Nullable Object key, int hash) {
        if (revision != null) {
            Node<K, V> node = CollisionIndex.of(this, revision).find(key);
            return node != null && node.hash == hash ? node : null;
        }
        for (Node<K, V> node = size == 0 ? null : table[binOf(hash)]; node != null; node = node.next) {
            if (node.hash == hash && (node.key == key || sameKey(key, node.key))) {
                return node;
            }
        }
        return null;
    }

    /** A table of the JDK's that compares keys as this one does. */
    <N> Map<@Nullable Object, N> newIndex() {
        return new HashMap<>();
    }

    /** Compares two keys that are not the same object. */
    boolean sameKey(@Nullable Object wanted, @Nullable Object held) {
        return wanted != null && wanted.equals(held);
    }

    final void push(Node<K, V> node) {
        int bin = binOf(node.hash);
        node.setNext(table[bin]);
        store(table, bin, node);
    }

    @Override
    public void remove(MapNode<K, V> entry) {
        Node<K, V> node = (Node<K, V>) entry;
        int bin = binOf(node.hash);
        Node<K, V> before = null;
        if (revision != null) {
            CollisionIndex<K, V> index = CollisionIndex.of(this, revision);
            before = index.before(node);
            setRevision(index.removed(node));
        } else {
            for (Node<K, V> at = table[bin]; at != null && at != node; at = at.next) {
                before = at;
            }
        }
        if (before == null) {
            store(table, bin, node.next);
        } else {
            before.setNext(node.next);
        }
        changed(-1);
    }

    @Override
    public void clear() {
        for (int bin = 0; size > 0 && bin < table.length; bin++) {
            if (table[bin] != null) {
                store(table, bin, null);
            }
        }
        if (revision != null) {
            setRevision(null);
        }
        changed(-size);
    }

    /** The first node in the bins from one on, going up or down. */
    final @Nullable Node<K, V> scan(int from, int step) {
        for (int bin = from; size > 0 && bin >= 0 && bin < table.length; bin += step) {
            if (table[bin] != null) {
                return table[bin];
            }
        }
        return null;
    }

    @Override
    public int characteristics() {
        return 0;
    }

    @Override
    public final long $SWAP(int id, long bits) {
        if (id != THRESHOLD) {
            return super.$SWAP(id, bits);
        }
        long old = threshold;
        threshold = (int) bits;
        return old;
    }

    @Override
    public final @Nullable Object $SWAP(int id, @Nullable Object value) {
        Object old = id == REVISION ? revision : table;
        if (id == REVISION) {
            revision = typed(value);
        } else {
            table = typed(value);
        }
        return old;
    }
}
