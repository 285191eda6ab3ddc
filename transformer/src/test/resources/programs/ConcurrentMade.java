package programs;

import java.util.*;
import java.util.function.*;
import java.util.concurrent.*;
import java.util.stream.*;

/** Concurrent collections that the JDK's factories make. */
public class ConcurrentMade implements IntConsumer {
    private final Set<Integer> keys = Collections.newSetFromMap(new ConcurrentHashMap<>());
    private final Map<Integer, List<Integer>> groups = Stream.of(1, 2).collect(Collectors.groupingByConcurrent(k -> k % 2));
    private final Map<Integer, Integer> squares = Stream.of(1, 2).collect(Collectors.toConcurrentMap(k -> k, k -> k * k));
    private final List<Integer> guarded = Collections.synchronizedList(new ArrayList<>());

    public void accept(int n) {
        if (!keys.add(n % 40)) {
            keys.removeIf(key -> key % 3 == 0);
        }
        groups.get(n % 2).add(n);
        squares.merge(n % 30, n, Integer::sum);
        guarded.add(n);
    }

    public String toString() {
        return "" + keys + groups + squares + guarded;
    }
}
