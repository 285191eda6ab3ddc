package programs;

import java.util.*;
import java.util.function.*;

/** State that only the JDK's own wrappers and composed functions reach. */
public class JdkClosures implements IntConsumer {
    static class Tally implements Comparator<Integer>, IntConsumer {
        int calls;

        public int compare(Integer a, Integer b) {
            return calls++ % 2;
        }

        public void accept(int n) {
            calls += n;
        }
    }

    private final Comparator<Integer> order = Comparator.<Integer>comparingInt(k -> 0).thenComparing(new Tally()).reversed();
    private final Function<Integer, Integer> chain = counter().andThen(counter());
    private final List<Tally> readOnly = Collections.unmodifiableList(new ArrayList<>(List.of(new Tally())));
    private final Set<Integer> backed = Collections.newSetFromMap(new TreeMap<>());
    private final Map<String, Tally> fixed = Map.of("a", new Tally(), "b", new Tally());
    private final Collection<Tally> values = Collections.unmodifiableMap(new TreeMap<>(Map.of(1, new Tally()))).values();
    private final Set<Map.Entry<Integer, Tally>> entries = Map.of(1, new Tally()).entrySet();
    private final Consumer<String> printer = System.out::print;
    private final Set<Integer> shown = Collections.unmodifiableSet(new TreeSet<>(List.of(3, 1, 2)));
    private Iterator<Integer> position = shown.iterator();
    private Enumeration<Integer> old = Collections.enumeration(shown);
    private int last;

    /** By now only views reach some of the collections. */
    public JdkClosures() {
        System.gc();
    }

    private static Function<Integer, Integer> counter() {
        int[] count = {0};
        return k -> k + count[0]++;
    }

    public void accept(int n) {
        last = order.compare(1, 2) + chain.apply(n);
        readOnly.get(0).accept(n);
        position = position.hasNext() ? position : shown.iterator();
        old = old.hasMoreElements() ? old : Collections.enumeration(shown);
        last += position.next() * old.nextElement();
        values.forEach(tally -> last += tally.calls++);
        entries.forEach(entry -> last += entry.getValue().calls++);
        printer.accept("");
        backed.add(n % 7);
        fixed.get(n % 2 == 0 ? "a" : "b").accept(n);
    }

    public String toString() {
        return last + " " + readOnly.get(0).calls + backed + fixed.get("a").calls + " " + fixed.get("b").calls;
    }
}
