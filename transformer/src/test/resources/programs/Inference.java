package programs;

import java.util.*;
import java.util.function.*;

/** Calls whose types must be inferred as they were before the rewriting. */
public class Inference implements IntConsumer {
    private final Queue<String>[] queues = newQueues();
    private Collection<? super Integer> sink = new TreeSet<Integer>();
    private List<String> names = new ArrayList<>();

    @SuppressWarnings("unchecked")
    private static Queue<String>[] newQueues() {
        return new Queue[1];
    }

    private static <T, C extends Collection<? super T>> void put(C target, T value) {
        target.add(value);
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public void accept(int n) {
        queues[0] = n % 4 > 0 && queues[0] != null ? queues[0] : new PriorityQueue<>((a, b) -> a.length() - b.length());
        queues[0].add("x".repeat(n % 5));
        put(sink, n % 9);
        var list = new ArrayList<String>();
        list = Optional.of(new ArrayList<>(names)).orElse((ArrayList<String>) names);
        Collection raw = list;
        raw.add("" + n);
        list.sort(Comparator.comparing(String::length).thenComparing(name -> name.charAt(0)).reversed());
        names = new ArrayList<>(Arrays.<String>asList(list.<String>toArray(new String[0])));
        Predicate<Integer> adder = sink::add;
        BiPredicate<Collection<? super Integer>, Integer> remover = Collection::remove;
        adder.and(k -> remover.test(sink, k - 1)).test(n % 11);
    }

    public String toString() {
        return Arrays.toString(queues) + sink + names;
    }
}
