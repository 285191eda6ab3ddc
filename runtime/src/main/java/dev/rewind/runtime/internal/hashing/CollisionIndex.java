package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.internal.cells.Cell;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a hash table quick when many of its keys share a bin. Arrays and lambdas all do, since their own hashes differ
 * from run to run and so must not decide the order. The index is the JDK's own table, which goes by those hashes, and
 * makes a tree of comparable keys that collide even so. It is a cache: nothing logs it, and a rollback only outdates it.
 */
@SuppressWarnings("ReferenceEquality") // Nodes and revisions are told apart by identity.
final class CollisionIndex<K, V> {
    /** One state of a table's chains. The table keeps it in a logged field, and takes a new one for each change. */
    static final class Revision {
        /** Threads that read one frozen table may each put an index here. All are complete, and any will do. */
        @Untracked
        private volatile @Nullable CollisionIndex<?, ?> index;
    }

    private final Bins<K, V> table;
    private final Map<@Nullable Object, Bins.Node<K, V>> nodes;
    private final IdentityHashMap<Bins.Node<K, V>, Bins.@Nullable Node<K, V>> predecessors = new IdentityHashMap<>();
    private Revision revision;

    private CollisionIndex(Bins<K, V> table, Revision revision) {
        this.table = table;
        nodes = table.newIndex();
        this.revision = revision;
        for (Bins.Node<K, V> first : table.table) {
            for (Bins.Node<K, V> before = null, node = first; node != null; before = node, node = node.next) {
                nodes.put(node.key, node);
                predecessors.put(node, before);
            }
        }
    }

    /** The index of a table as it is now, which costs O(size) after a rollback or a copy. */
    static <K, V> CollisionIndex<K, V> of(Bins<K, V> table, Revision revision) {
        CollisionIndex<K, V> index = Cell.typed(revision.index);
        if (index == null || index.table != table || index.revision != revision) {
            revision.index = index = new CollisionIndex<>(table, revision);
        }
        return index;
    }

    Bins.@Nullable Node<K, V> find(@Nullable Object key) {
        return nodes.get(key);
    }

    Bins.@Nullable Node<K, V> before(Bins.Node<K, V> node) {
        return predecessors.get(node);
    }

    /** Notes a node that has joined its bin, and returns the table's new revision. */
    Revision added(Bins.Node<K, V> node, Bins.@Nullable Node<K, V> before) {
        nodes.put(node.key, node);
        predecessors.put(node, before);
        if (node.next != null) {
            predecessors.put(node.next, node);
        }
        return revise();
    }

    /** Notes a node that has left its bin, and returns the table's new revision. */
    Revision removed(Bins.Node<K, V> node) {
        Bins.Node<K, V> before = predecessors.remove(node);
        if (node.next != null) {
            predecessors.put(node.next, before);
        }
        // A key that has changed since it was put in is not found, and then the index is made anew.
        return nodes.remove(node.key, node) ? revise() : new Revision();
    }

    private Revision revise() {
        revision.index = null;
        revision = new Revision();
        revision.index = this;
        return revision;
    }
}
