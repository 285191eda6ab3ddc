package programs;

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** A concurrent map's key sets, kept in fields. */
public class ConcurrentKeys implements IntConsumer {
    private final Set<Integer> seen = ConcurrentHashMap.newKeySet();
    private final ConcurrentHashMap<Integer, Integer> counts = new ConcurrentHashMap<>();
    private final Set<Integer> counted = counts.keySet();
    private final Set<Integer> adding = counts.keySet(0);
    private final Map<Integer, Set<Integer>> groups = new TreeMap<>();
    private Collection<Integer> latest = List.of();

    Map<Integer, Integer> getMap() {
        return counts;
    }

    public void accept(int n) {
        if (!seen.add(n % 50)) {
            seen.removeIf(key -> key % 3 == 0);
        }
        getMap().merge(n % 40, 1, Integer::sum);
        adding.add(n % 70);
        counted.remove(n % 31);
        groups.computeIfAbsent(n % 3, key -> ConcurrentHashMap.newKeySet(2)).add(n % 20);
        var keys = n % 2 == 0 ? counts.keySet() : ConcurrentHashMap.<Integer>newKeySet();
        keys.remove(n % 17);
        counts.keySet().remove(n % 13);
        counts.keySet().removeIf(key -> key == n % 41);
        for (Iterator<Integer> each = counts.keySet().iterator(); each.hasNext(); ) {
            if (each.next() == n % 43) {
                each.remove();
            }
        }
        latest = keys;
    }

    public String toString() {
        return "" + seen + counts + counted + groups + latest + counts.reduceValues(1, Integer::sum);
    }
}
