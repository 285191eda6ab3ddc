package java21;

import java.util.*;
import java.util.function.*;

/** Java 21's views of lists, deques and trees, kept in fields and written through. */
public class ReversedViews implements IntConsumer {
    private final List<Integer> list = new ArrayList<>(List.of(1, 2));
    private final List<Integer> backwards = list.reversed();
    private final Deque<Integer> deque = new ArrayDeque<Integer>().reversed();
    private final LinkedList<Integer> chain = new LinkedList<Integer>().reversed();
    private final NavigableMap<Integer, Integer> tree = new TreeMap<Integer, Integer>().reversed();
    private final LinkedHashMap<Integer, Integer> recent = new LinkedHashMap<>();

    public void accept(int n) {
        backwards.addFirst(n);
        backwards.set(n % 2, list.removeFirst());
        deque.addFirst(n);
        chain.addLast(n);
        tree.put(n % 20, n);
        recent.putFirst(n % 5, n);
    }

    public String toString() {
        return "" + list + backwards + deque + chain + tree + recent + recent.lastEntry();
    }
}
