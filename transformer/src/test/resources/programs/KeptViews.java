package programs;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** Views and wrappers that are made once, kept in fields, and written through. */
public class KeptViews implements IntConsumer {
    private final TreeMap<Integer, int[]> tree = new TreeMap<>(Comparator.reverseOrder());
    private final NavigableMap<Integer, int[]> low = tree.tailMap(10, true).descendingMap();
    private final Map<Integer, Integer> lru = new LinkedHashMap<>(4, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
            return size() > 5;
        }
    };
    private final Collection<Integer> values = lru.values();
    private final Queue<Integer> stack = Collections.asLifoQueue(new ArrayDeque<>());
    private final Set<String> names = Collections.newSetFromMap(new LinkedHashMap<>());
    private final Integer[] raw = {1, 2, 3, 4};
    private final List<Integer> middle = Arrays.asList(raw).subList(1, 3);
    private final Map<Integer, Integer> shared = new ConcurrentHashMap<>();
    private final Map<Integer, Integer> readOnly = Collections.unmodifiableMap(shared);
    private final Map<Integer, Integer> locked = Collections.synchronizedMap(new ConcurrentHashMap<>());
    private final Map.Entry<String, Integer> pair = new AbstractMap.SimpleEntry<>("k", 0);
    private final List<Integer> copied = new CopyOnWriteArrayList<>();
    private final NavigableSet<Integer> skip = new ConcurrentSkipListSet<>();
    private final List<int[]> hidden = Collections.unmodifiableList(Collections.unmodifiableList(new ArrayList<>(List.of(new int[1]))));
    private Map.Entry<Integer, int[]> last;

    public void accept(int n) {
        tree.computeIfAbsent(n % 20, k -> new int[1])[0]++;
        last = n % 3 == 0 ? low.pollFirstEntry() : last;
        if (last != null) last.getValue()[0] += n;
        lru.merge(n % 9, 1, Integer::sum);
        lru.get((n / 9) % 9);
        values.removeIf(v -> v > 3);
        if (n % 3 == 0) stack.poll(); else stack.add(n);
        if (!names.add("n" + n % 7)) names.remove("n" + n % 5);
        middle.set(n & 1, n);
        Collections.rotate(middle, 1);
        shared.put(n % 50, n);
        locked.put(n % 50, n);
        locked.keySet().remove(n % 7);
        pair.setValue(pair.getValue() + n);
        copied.add(n);
        copied.removeIf(v -> v % 4 == n % 5);
        hidden.get(0)[0]++;
        skip.add(n % 30);
        skip.headSet(n % 4).clear();
    }

    public String toString() {
        return tree.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()[0]).toList() + " " + low.keySet() + lru + values
                + stack + names + Arrays.toString(raw) + readOnly.keySet() + readOnly.values() + locked.keySet() + pair + copied + skip + hidden.get(0)[0]
                + (last == null ? 0 : last.getValue()[0]);
    }
}
