package java21;

import java.util.*;
import java.util.function.IntConsumer;

/** Pattern switches, record patterns and sequenced collections. */
public class Patterns implements IntConsumer {
    sealed interface Shape permits Dot, Box {}

    record Dot(int x) implements Shape {}

    record Box(int[] sides, Shape inner) implements Shape {}

    private Shape shape = new Box(new int[2], new Dot(1));
    private final ArrayList<Integer> list = new ArrayList<>();
    private final List<Integer> backwards = list.reversed();
    private final SequencedMap<Integer, Integer> map = LinkedHashMap.newLinkedHashMap(20);
    private final StringBuilder text = new StringBuilder();
    private final Deque<Integer> deque = new ArrayDeque<Integer>().reversed();
    private final LinkedList<Integer> chain = new LinkedList<Integer>().reversed();
    private final NavigableMap<Integer, Integer> tree = new TreeMap<>();
    private int score;

    public void accept(int n) {
        switch (shape) {
            case Box(int[] sides, Dot(var x)) when sides[0]++ % 3 > 0 -> sides[n % 2] += x + score++;
            case Box box -> shape = new Dot(box.sides()[0]++);
            case Dot(int x) -> shape = new Box(new int[] {x, n}, new Dot(n));
        }
        backwards.addFirst(n);
        if (n % 3 == 0) {
            list.removeFirst();
        }
        deque.push(n % 10);
        chain.addFirst(n % 10);
        tree.reversed().put(n % 9, n);
        map.putFirst(n % 7, n);
        text.repeat('x', n % 2);
    }

    public String toString() {
        return score + (shape instanceof Box(var sides, var inner) ? Arrays.toString(sides) + inner : "" + shape)
                + backwards + deque + chain + tree.reversed() + map + text;
    }
}
