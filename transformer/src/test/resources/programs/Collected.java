package programs;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Collections that the JDK's collectors make. */
public class Collected implements IntConsumer {
    private Map<Integer, List<Integer>> groups = numbers(0).collect(Collectors.groupingBy(k -> k % 3));
    private Map<Boolean, List<Integer>> halves = numbers(0).collect(Collectors.partitioningBy(k -> k % 2 == 0));
    private Map<Integer, Integer> squares = numbers(0).collect(Collectors.toMap(k -> k * 16, k -> k * k));
    private Map<Integer, Integer> merged = numbers(0).collect(Collectors.toMap(k -> k % 3 * 16, k -> k, Integer::sum));
    private Set<Integer> set = numbers(0).collect(Collectors.toSet());
    private List<Integer> listed = Collections.list(Collections.enumeration(set));
    private final Map.Entry<String, Integer> entry = new AbstractMap.SimpleEntry<>("k", 0);

    private static Stream<Integer> numbers(int from) {
        return IntStream.range(from, from + 6).boxed();
    }

    public void accept(int n) {
        if (n % 6 == 0) {
            groups = numbers(n).collect(Collectors.groupingBy(k -> k % 3, TreeMap::new, Collectors.toList()));
            halves = numbers(n).collect(Collectors.partitioningBy(k -> k % 2 == 0));
            set = numbers(n).collect(Collectors.toSet());
        }
        groups.get(n % 3).add(n);
        halves.get(n % 2 == 0).add(n);
        squares.put(n % 8, n);
        merged.merge(n % 4, n, Integer::sum);
        set.remove(n % 6);
        listed.add(n);
        entry.setValue(n);
    }

    public String toString() {
        return "" + groups + halves + squares + merged + set + listed + entry;
    }
}
