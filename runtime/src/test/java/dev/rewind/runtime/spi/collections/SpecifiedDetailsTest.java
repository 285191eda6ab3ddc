package dev.rewind.runtime.spi.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the JDK's documentation promises beyond the collection contracts, with the JDK's class as the oracle. */
class SpecifiedDetailsTest {
    static Stream<String> names() {
        return Stream.of(
                "ArrayList",
                "LinkedList",
                "Vector",
                "Stack",
                "ArrayDeque",
                "PriorityQueue",
                "HashSet",
                "LinkedHashSet",
                "TreeSet",
                "HashMap",
                "LinkedHashMap",
                "Hashtable",
                "TreeMap",
                "ConcurrentHashMap",
                "ConcurrentSkipListMap",
                "ConcurrentSkipListSet",
                "ConcurrentLinkedQueue",
                "ConcurrentLinkedDeque",
                "LinkedBlockingQueue",
                "LinkedBlockingDeque",
                "LinkedTransferQueue",
                "PriorityBlockingQueue",
                "CopyOnWriteArrayList",
                "CopyOnWriteArraySet");
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSpliteratorReportsWhatTheJdksDoes(String name) throws Exception {
        List<Collection<?>> ours = views(filled(standIn(name)));
        List<Collection<?>> theirs = views(filled(standIn(name).getSuperclass()));
        for (int i = 0; i < ours.size(); i++) {
            // How a source splits is its own affair.
            assertThat(ours.get(i).stream().spliterator().characteristics() & ~Spliterator.SUBSIZED)
                    .as("view %d", i)
                    .isEqualTo(theirs.get(i).stream().spliterator().characteristics() & ~Spliterator.SUBSIZED);
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aSerializedCopyHasTheContentsAndCanBeRolledBack(String name) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(filled(standIn(name)));
        }
        Object copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        Checkpoint checkpoint = new Checkpoint();
        checkpoint.addObject(copy);
        long start = checkpoint.createCheckpoint();
        views(copy).get(0).clear();
        checkpoint.rollback(start);
        assertThat(copy).hasToString(filled(standIn(name).getSuperclass()).toString());
    }

    @Test
    void aTreesEntriesSayHowTheyAreSorted() {
        agree(
                new TreeMap<Integer, Integer>(),
                new ReversibleTreeMap<Integer, Integer>(),
                (Map<Integer, Integer> map) ->
                        map.entrySet().spliterator().getComparator().compare(Map.entry(1, 9), Map.entry(2, 0)));
    }

    @Test
    void aVectorsEnumerationSeesWhatIsAddedMeanwhile() {
        agree(new Vector<>(List.of(1, 2)), new ReversibleVector<>(List.of(1, 2)), vector -> {
            List<Integer> seen = new ArrayList<>();
            for (Enumeration<Integer> all = vector.elements(); all.hasMoreElements(); ) {
                seen.add(all.nextElement());
                if (vector.size() < 5) {
                    vector.add(10 * vector.size());
                }
            }
            return seen;
        });
    }

    @Test
    void aHashtablesEnumerationDoesNotFailFast() {
        Map<Integer, Integer> some = Map.of(1, 2, 3, 4, 5, 6);
        agree(new Hashtable<>(some), new ReversibleHashtable<>(some), table -> {
            List<Integer> seen = new ArrayList<>();
            for (Enumeration<Integer> keys = table.keys(); keys.hasMoreElements(); ) {
                seen.add(table.remove(keys.nextElement()));
            }
            return seen;
        });
    }

    @Test
    void anIdentityMapsEntriesCompareByIdentity() {
        List<Integer> key = new ArrayList<>();
        agree(new IdentityHashMap<Object, Object>(), new ReversibleIdentityHashMap<>(), map -> {
            map.put(key, key);
            Map.Entry<Object, Object> entry = map.entrySet().iterator().next();
            return List.of(
                    entry.equals(Map.entry(key, key)),
                    entry.equals(Map.entry(List.of(), key)),
                    entry.hashCode(),
                    map.keySet().hashCode());
        });
    }

    @Test
    void aConcurrentMapsBulkOperationsStayOnTheCallingThread() {
        ConcurrentHashMap<Integer, Integer> map = new ReversibleConcurrentHashMap<>();
        for (int i = 0; i < 5000; i++) {
            map.put(i, i);
        }
        List<Thread> threads = Collections.synchronizedList(new ArrayList<>());
        map.forEach(1, (key, value) -> threads.add(Thread.currentThread()));
        assertThat(threads).hasSize(5000).containsOnly(Thread.currentThread());
    }

    @Test
    void aKeyThatChangedWhileItWasOutOfAConcurrentMapIsFoundAfterUndoAndRedo() {
        List<Integer> key = new ReversibleArrayList<>();
        Map<List<Integer>, String> map = new ReversibleConcurrentHashMap<>();
        map.put(key, "before");
        Checkpoint history = new Checkpoint();
        history.addObject(map);
        long before = history.createCheckpoint();
        map.remove(key);
        key.add(7);
        map.put(key, "after");
        long after = history.createCheckpoint();
        history.rollback(before, false);
        assertThat(map.get(List.of())).isEqualTo("before");
        history.rollback(after, false);
        assertThat(map.get(List.of(7))).isEqualTo("after");
    }

    private static <T> void agree(T theirs, T ours, Function<T, Object> use) {
        assertThat(use.apply(ours)).isEqualTo(use.apply(theirs));
    }

    static Class<?> standIn(String name) throws ClassNotFoundException {
        String home = name.matches(".*(Concurrent|Blocking|CopyOnWrite|Transfer).*") ? "concurrent" : "collections";
        return Class.forName("dev.rewind.runtime.spi." + home + ".Reversible" + name);
    }

    private static Object filled(Class<?> type) throws ReflectiveOperationException {
        Object made = type.getConstructor().newInstance();
        for (int element : new int[] {3, 1, 2}) {
            if (made instanceof Map) {
                Cell.<Map<Integer, Integer>>typed(made).put(element, -element);
            } else {
                Cell.<Collection<Integer>>typed(made).add(element);
            }
        }
        return made;
    }

    private static List<Collection<?>> views(Object source) {
        return source instanceof Map<?, ?> map
                ? List.of(map.keySet(), map.values(), map.entrySet())
                : List.of((Collection<?>) source);
    }
}
