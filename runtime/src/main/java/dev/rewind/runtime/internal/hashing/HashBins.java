package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.internal.maps.MapNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table that iterates in HashMap's order, bins that HashMap turns into trees aside. That order follows from when the
 * table grows and from where in its bin a key goes, so both are as observed in the JDK, quirks included.
 */
public class HashBins<K, V> extends Bins<K, V> {
    public static final int DEFAULT_CAPACITY = 16;
    public static final float DEFAULT_LOAD = 0.75f;

    /** From Java 19 on, a table made for a known number of entries is a little smaller. */
    public static final boolean EXACT_SIZING = Runtime.version().feature() >= 19;

    private static final int LARGEST = 1 << 30;
    private static final int LONG_CHAIN = 8;
    private static final int SMALL_TABLE = 64;

    /** Hashes that are spread at all never make a chain this long, and the JDK has made a tree of it by then. */
    private static final int INDEXED_CHAIN = 4 * LONG_CHAIN;

    /** Until there is a table, the threshold is its length to be; 0 stands for the default. */
    public HashBins(int capacity, float loadFactor, boolean sized) {
        super(capacity, loadFactor);
        threshold = sized ? lengthFor(capacity) : 0;
    }

    int hash(@Nullable Object key) {
        int hash = Hashes.of(key);
        return hash ^ (hash >>> 16);
    }

    Node<K, V> newNode(int hash, K key, V value) {
        return born(new Node<>(hash, key, value));
    }

    /** Called when an entry has been added. */
    void added() {}

    @Override
    final int binOf(int hash) {
        return hash & (table.length - 1);
    }

    @Override
    public final @Nullable Node<K, V> find(@Nullable Object key) {
        return size == 0 ? null : find(key, hash(key));
    }

    @Override
    public final void beforeCompute() {
        if (size > threshold || table.length == 0) {
            grow();
        }
    }

    /** A computed entry goes to the front of its bin, and the table grows only at the next chance. */
    @Override
    public final void add(K key, V value, boolean computed) {
        keep(key);
        keep(value);
        int hash = hash(key);
        if (table.length == 0) {
            grow();
        }
        Node<K, V> last = null;
        int chain = 0;
        for (Node<K, V> at = table[binOf(hash)]; at != null && chain < INDEXED_CHAIN; at = at.next) {
            last = at;
            chain++;
        }
        Node<K, V> node = newNode(hash, key, value);
        if (revision != null || chain == INDEXED_CHAIN) {
            addIndexed(node, computed || chain == INDEXED_CHAIN ? null : last);
        } else if (last == null || computed) {
            push(node);
        } else {
            last.setNext(node);
        }
        if (chain >= (computed ? LONG_CHAIN - 1 : LONG_CHAIN) && table.length < SMALL_TABLE) {
            grow();
        }
        changed(1);
        if (!computed && size > threshold) {
            grow();
        }
        added();
    }

    /** Puts a node after the last of its bin, or with no such node in front. A long bin's end would take a walk to find. */
    private void addIndexed(Node<K, V> node, @Nullable Node<K, V> last) {
        CollisionIndex<K, V> index =
                CollisionIndex.of(this, revision != null ? revision : new CollisionIndex.Revision());
        if (last == null) {
            push(node);
        } else {
            last.setNext(node);
        }
        setRevision(index.added(node, last));
    }

    public final void putAll(Map<? extends K, ? extends V> map) {
        putAll(map.size(), map.entrySet());
    }

    public final void putAll(int count, Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        if (count > 0 && table.length == 0) {
            double needed = EXACT_SIZING ? Math.ceil(count / (double) loadFactor) : count / loadFactor + 1.0f;
            if ((int) needed > threshold) {
                setThreshold(lengthFor((int) needed));
            }
        }
        while (table.length > 0 && count > threshold && table.length < LARGEST) {
            grow();
        }
        for (Map.Entry<? extends K, ? extends V> entry : entries) {
            put(entry.getKey(), entry.getValue(), false);
        }
    }

    @Override
    public @Nullable MapNode<K, V> first() {
        return scan(0, 1);
    }

    @Override
    public @Nullable MapNode<K, V> after(MapNode<K, V> entry) {
        Node<K, V> node = (Node<K, V>) entry;
        return node.next != null ? node.next : scan(binOf(node.hash) + 1, 1);
    }

    /** Doubles the table. Each bin splits in two, and keeps its order. */
    private void grow() {
        @Nullable Node<K, V>[] old = table;
        if (old.length >= LARGEST) {
            setThreshold(Integer.MAX_VALUE);
            return;
        }
        int length = old.length > 0 ? 2 * old.length : threshold > 0 ? threshold : DEFAULT_CAPACITY;
        boolean doubles = old.length >= DEFAULT_CAPACITY && threshold > 0 && length < LARGEST;
        setThreshold(doubles ? 2 * threshold : (int) (length * loadFactor));
        @Nullable Node<K, V>[] larger = newTable(length);
        for (int bin = 0; bin < old.length; bin++) {
            Node<K, V> low = null;
            Node<K, V> high = null;
            for (Node<K, V> node = old[bin], next; node != null; node = next) {
                next = node.next;
                if ((node.hash & old.length) == 0) {
                    low = append(larger, bin, low, node);
                } else {
                    high = append(larger, bin + old.length, high, node);
                }
            }
        }
        setTable(larger);
        if (revision != null) {
            setRevision(new CollisionIndex.Revision());
        }
    }

    private Node<K, V> append(@Nullable Node<K, V>[] into, int bin, @Nullable Node<K, V> last, Node<K, V> node) {
        if (last == null) {
            into[bin] = node;
        } else {
            last.setNext(node);
        }
        node.setNext(null);
        return node;
    }

    private static int lengthFor(int capacity) {
        return capacity <= 1 ? 1 : capacity >= LARGEST ? LARGEST : Integer.highestOneBit(capacity - 1) * 2;
    }
}
