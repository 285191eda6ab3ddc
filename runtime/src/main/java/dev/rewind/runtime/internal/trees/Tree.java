package dev.rewind.runtime.internal.trees;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.maps.MapNode;
import dev.rewind.runtime.internal.maps.MapStore;
import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * A sorted map as a treap, which changes O(1) links for an insertion or a removal, on average, and never moves a key to
 * another node. A node's priority is a hash of the version at which it was made, so the shape rolls back too.
 */
@SuppressWarnings("ReferenceEquality") // Nodes are told apart by identity; their equals is Map.Entry's.
public final class Tree<K, V> extends MapStore<K, V> {
    private static final int ROOT = 1;

    private static final class Node<K, V> extends MapNode<K, V> {
        private final int priority;
        private @Nullable Node<K, V> left;
        private @Nullable Node<K, V> right;
        private @Nullable Node<K, V> parent;

        Node(K key, V value, int priority) {
            super(key, value);
            this.priority = priority;
        }

        @Nullable
        Node<K, V> child(boolean high) {
            return high ? right : left;
        }

        void setChild(boolean high, @Nullable Node<K, V> child) {
            save(high ? 2 : 1, child(high));
            $SWAP(high ? 2 : 1, child);
            if (child != null) {
                child.setParent(this);
            }
        }

        void setParent(@Nullable Node<K, V> node) {
            save(3, parent);
            parent = node;
        }

        @Override
        public @Nullable Object $SWAP(int id, @Nullable Object replacement) {
            Object old = id == 1 ? left : id == 2 ? right : parent;
            switch (id) {
                case 1 -> left = typed(replacement);
                case 2 -> right = typed(replacement);
                case 3 -> parent = typed(replacement);
                default -> old = super.$SWAP(id, replacement);
            }
            return old;
        }
    }

    public final @Nullable Comparator<? super K> comparator;
    private @Nullable Node<K, V> root;

    public Tree(@Nullable Comparator<? super K> comparator) {
        this.comparator = comparator;
    }

    int compare(@Nullable Object a, @Nullable Object b) {
        return comparator != null
                ? comparator.compare(Cell.<K>typed(a), Cell.<K>typed(b))
                : Cell.<Comparable<Object>>typed(a).compareTo(b);
    }

    @Override
    public @Nullable MapNode<K, V> find(@Nullable Object key) {
        if (comparator == null) {
            Comparable<?> comparable = (Comparable<?>) key;
            Objects.requireNonNull(comparable);
        }
        Node<K, V> node = root;
        while (node != null) {
            int side = compare(key, node.key);
            if (side == 0) {
                return node;
            }
            node = node.child(side > 0);
        }
        return null;
    }

    /** The nearest entry above or below a key, or at it if that is allowed. */
    @Nullable
    MapNode<K, V> nearest(@Nullable Object key, boolean above, boolean inclusive) {
        Node<K, V> best = null;
        Node<K, V> node = root;
        while (node != null) {
            int side = compare(key, node.key);
            if (side == 0 && inclusive) {
                return node;
            }
            boolean fits = above ? side < 0 : side > 0;
            best = fits ? node : best;
            node = node.child(fits != above);
        }
        return best;
    }

    @Nullable
    MapNode<K, V> end(boolean high) {
        return root == null ? null : outermost(root, high);
    }

    @Nullable
    MapNode<K, V> neighbour(MapNode<K, V> entry, boolean above) {
        Node<K, V> node = (Node<K, V>) entry;
        Node<K, V> child = node.child(above);
        if (child != null) {
            return outermost(child, !above);
        }
        while (node.parent != null && node.parent.child(above) == node) {
            node = node.parent;
        }
        return node.parent;
    }

    @Override
    public void add(K key, V value, boolean computed) {
        Node<K, V> parent = null;
        boolean high = root == null && compare(key, key) > 0;
        for (Node<K, V> at = root; at != null; at = at.child(high)) {
            parent = at;
            high = compare(key, at.key) > 0;
        }
        keep(key);
        keep(value);
        long mixed = (version + 1L) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xbf58476d1ce4e5b9L;
        Node<K, V> node = born(new Node<>(key, value, high(mixed)));
        attach(parent, high, node);
        while (node.parent != null && node.priority > node.parent.priority) {
            rotateUp(node, node.parent);
        }
        changed(1);
    }

    @Override
    public void remove(MapNode<K, V> entry) {
        Node<K, V> node = (Node<K, V>) entry;
        while (node.left != null && node.right != null) {
            rotateUp(node.left.priority > node.right.priority ? node.left : node.right, node);
        }
        replace(node, node.left != null ? node.left : node.right);
        changed(-1);
    }

    @Override
    public void clear() {
        attach(null, false, null);
        changed(-size);
    }

    @Override
    public @Nullable MapNode<K, V> first() {
        return end(false);
    }

    @Override
    public @Nullable MapNode<K, V> after(MapNode<K, V> node) {
        return neighbour(node, true);
    }

    @Override
    public @Nullable Comparator<? super K> comparator() {
        return comparator;
    }

    @Override
    public int characteristics() {
        return Spliterator.ORDERED | Spliterator.SORTED;
    }

    private void rotateUp(Node<K, V> node, Node<K, V> parent) {
        boolean high = parent.right == node;
        replace(parent, node);
        parent.setChild(high, node.child(!high));
        node.setChild(!high, parent);
    }

    private void replace(Node<K, V> node, @Nullable Node<K, V> replacement) {
        attach(node.parent, node.parent != null && node.parent.right == node, replacement);
    }

    private void attach(@Nullable Node<K, V> parent, boolean high, @Nullable Node<K, V> node) {
        if (parent != null) {
            parent.setChild(high, node);
            return;
        }
        save(ROOT, root);
        root = node;
        if (node != null) {
            node.setParent(null);
        }
    }

    private static <K, V> Node<K, V> outermost(Node<K, V> from, boolean high) {
        Node<K, V> node = from;
        for (Node<K, V> child = node.child(high); child != null; child = node.child(high)) {
            node = child;
        }
        return node;
    }

    @Override
    public @Nullable Object $SWAP(int id, @Nullable Object value) {
        Object old = root;
        root = typed(value);
        return old;
    }
}
