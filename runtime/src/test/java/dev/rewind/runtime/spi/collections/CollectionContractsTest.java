package dev.rewind.runtime.spi.collections;

import static com.google.common.collect.testing.features.CollectionFeature.ALLOWS_NULL_VALUES;
import static com.google.common.collect.testing.features.CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION;
import static com.google.common.collect.testing.features.CollectionFeature.GENERAL_PURPOSE;
import static com.google.common.collect.testing.features.CollectionFeature.KNOWN_ORDER;
import static com.google.common.collect.testing.features.CollectionFeature.SERIALIZABLE;
import static com.google.common.collect.testing.features.CollectionFeature.SUPPORTS_ITERATOR_REMOVE;
import static com.google.common.collect.testing.features.CollectionSize.ANY;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.testing.AnEnum;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestEnumMapGenerator;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringQueueGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.testers.CollectionSpliteratorTester;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.calls.KeySetCalls;
import dev.rewind.runtime.spi.concurrent.ReversibleArrayBlockingQueue;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentLinkedDeque;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentLinkedQueue;
import dev.rewind.runtime.spi.concurrent.ReversibleLinkedBlockingDeque;
import dev.rewind.runtime.spi.concurrent.ReversibleLinkedBlockingQueue;
import dev.rewind.runtime.spi.concurrent.ReversiblePriorityBlockingQueue;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Test;

/** Guava's suites of the collection contracts, run on collections that are being logged. */
class CollectionContractsTest {
    private static final Feature<?> FAST = FAILS_FAST_ON_CONCURRENT_MODIFICATION;

    private Checkpoint live;

    @Test
    void listsKeepTheirContract() {
        list(ReversibleArrayList::new);
        list(ReversibleLinkedList::new);
        list(ReversibleVector::new);
        list(ReversibleStack::new);
    }

    @Test
    void queuesKeepTheirContract() {
        queue(ReversibleArrayDeque::new, KNOWN_ORDER);
        queue(ReversibleLinkedList::new, KNOWN_ORDER, ALLOWS_NULL_VALUES);
        queue(ReversiblePriorityQueue::new);
        queue(ReversibleConcurrentLinkedQueue::new, KNOWN_ORDER);
        queue(ReversibleConcurrentLinkedDeque::new, KNOWN_ORDER);
        queue(ReversibleLinkedBlockingQueue::new, KNOWN_ORDER);
        queue(ReversibleLinkedBlockingDeque::new, KNOWN_ORDER);
        queue(() -> new ReversibleArrayBlockingQueue<>(100), KNOWN_ORDER);
        queue(ReversiblePriorityBlockingQueue::new);
    }

    @Test
    void setsKeepTheirContract() {
        set(ReversibleHashSet::new, ALLOWS_NULL_VALUES, FAST);
        set(ReversibleLinkedHashSet::new, ALLOWS_NULL_VALUES, FAST, KNOWN_ORDER);
        set(KeySetCalls::newKeySet);
        passes(NavigableSetTestSuiteBuilder.using(new TestStringSortedSetGenerator() {
                    @Override
                    protected SortedSet<String> create(String[] elements) {
                        return filled(new ReversibleTreeSet<>(), elements);
                    }
                })
                .named("tree set")
                .withFeatures(GENERAL_PURPOSE, KNOWN_ORDER, SERIALIZABLE, FAST, ANY)
                .createTestSuite());
    }

    @Test
    void mapsKeepTheirContract() {
        Feature<?>[] nulls = {
            MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_NULL_VALUES, MapFeature.ALLOWS_ANY_NULL_QUERIES
        };
        map(ReversibleHashMap::new, nulls);
        map(ReversibleLinkedHashMap::new, nulls[0], nulls[1], nulls[2], KNOWN_ORDER);
        map(ReversibleHashtable::new, MapFeature.RESTRICTS_KEYS, MapFeature.RESTRICTS_VALUES);
        passes(MapTestSuiteBuilder.using(new TestEnumMapGenerator() {
                    @Override
                    protected Map<AnEnum, String> create(Map.Entry<AnEnum, String>[] entries) {
                        return filled(new ReversibleEnumMap<>(AnEnum.class), entries);
                    }
                })
                .named("enum map")
                .withFeatures(MapFeature.GENERAL_PURPOSE, nulls[1], MapFeature.RESTRICTS_KEYS)
                .withFeatures(SUPPORTS_ITERATOR_REMOVE, SERIALIZABLE, ANY)
                .createTestSuite());
        passes(NavigableMapTestSuiteBuilder.using(new TestStringSortedMapGenerator() {
                    @Override
                    protected SortedMap<String, String> create(Map.Entry<String, String>[] entries) {
                        return filled(new ReversibleTreeMap<>(), entries);
                    }
                })
                .named("tree map")
                .withFeatures(MapFeature.GENERAL_PURPOSE, nulls[1], MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .withFeatures(SUPPORTS_ITERATOR_REMOVE, KNOWN_ORDER, ANY)
                .createTestSuite());
    }

    private void list(Supplier<List<String>> maker) {
        passes(ListTestSuiteBuilder.using(new TestStringListGenerator() {
                    @Override
                    protected List<String> create(String[] elements) {
                        return filled(maker.get(), elements);
                    }
                })
                .named(maker.get().getClass().getSimpleName())
                .withFeatures(ListFeature.GENERAL_PURPOSE, ALLOWS_NULL_VALUES, SERIALIZABLE, FAST, ANY)
                .createTestSuite());
    }

    private void queue(Supplier<Queue<String>> maker, Feature<?>... features) {
        passes(QueueTestSuiteBuilder.using(new TestStringQueueGenerator() {
                    @Override
                    protected Queue<String> create(String[] elements) {
                        return filled(maker.get(), elements);
                    }
                })
                .named(maker.get().getClass().getSimpleName())
                .withFeatures(GENERAL_PURPOSE, SERIALIZABLE, ANY)
                .withFeatures(features)
                // PriorityQueue's is final: transformed code calls another.
                .suppressing(
                        maker.get() instanceof ReversiblePriorityQueue
                                ? CollectionSpliteratorTester.class.getMethods()
                                : new Method[0])
                .createTestSuite());
    }

    private void set(Supplier<Set<String>> maker, Feature<?>... features) {
        passes(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        return filled(maker.get(), elements);
                    }
                })
                .named(maker.get().getClass().getSimpleName())
                .withFeatures(GENERAL_PURPOSE, SERIALIZABLE, ANY)
                .withFeatures(features)
                .createTestSuite());
    }

    private void map(Supplier<Map<String, String>> maker, Feature<?>... features) {
        passes(MapTestSuiteBuilder.using(new TestStringMapGenerator() {
                    @Override
                    protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                        return filled(maker.get(), entries);
                    }
                })
                .named(maker.get().getClass().getSimpleName())
                .withFeatures(MapFeature.GENERAL_PURPOSE, MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
                .withFeatures(SUPPORTS_ITERATOR_REMOVE, SERIALIZABLE, ANY)
                .withFeatures(features)
                .createTestSuite());
    }

    private <C extends Collection<String>> C filled(C collection, String[] elements) {
        collection.addAll(Arrays.asList(elements));
        return logged(collection);
    }

    private <K, M extends Map<K, String>> M filled(M map, Map.Entry<K, String>[] entries) {
        for (Map.Entry<K, String> entry : entries) {
            map.put(entry.getKey(), entry.getValue());
        }
        return logged(map);
    }

    private <T> T logged(T collection) {
        live = new Checkpoint();
        live.addObject(collection);
        live.createCheckpoint();
        return collection;
    }

    private static void passes(TestSuite suite) {
        TestResult result = new TestResult();
        suite.run(result);
        assertThat(result.runCount()).isGreaterThan(100);
        assertThat(Collections.list(result.errors()).stream().limit(5)).isEmpty();
        assertThat(Collections.list(result.failures()).stream().limit(5)).isEmpty();
    }
}
