package dev.rewind.runtime.spi.collections;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.runtime.Checkpoint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CollisionsTest {
    /** Counts how often any two keys are compared. */
    private record Key(int value, long[] comparisons) implements Comparable<Key> {
        @Override
        public int hashCode() {
            return value % 3;
        }

        @Override
        public boolean equals(Object other) {
            comparisons[0]++;
            return other instanceof Key key && key.value == value;
        }

        @Override
        public int compareTo(Key other) {
            comparisons[0]++;
            return Integer.compare(value, other.value);
        }
    }

    @Test
    void manyCollidingKeysTakeFewComparisons() {
        long[] comparisons = {0};
        Map<Key, Integer> map = new ReversibleHashMap<>();
        int keys = 20_000;
        for (int i = 0; i < keys; i++) {
            map.put(new Key(i, comparisons), i);
        }
        for (int i = 0; i < keys; i++) {
            assertThat(map.remove(new Key(i, comparisons))).isEqualTo(i);
        }
        // A walk along the bins would take thousands for each key.
        assertThat(comparisons[0]).isLessThan(500L * keys);
    }

    @Test
    void aTableOfArraysAgreesWithTheJdksThroughRollbacksAndKeepsItsOrder() {
        Random random = new Random(1);
        List<int[]> keys = Stream.generate(() -> new int[0]).limit(200).toList();
        Map<int[], Integer> actual = new ReversibleHashMap<>();
        Map<int[], Integer> expected = new HashMap<>();
        Checkpoint history = Checkpoint.of(actual);
        for (int round = 0; round < 200; round++) {
            long handle = history.createCheckpoint();
            Map<int[], Integer> before = new HashMap<>(expected);
            List<int[]> order = List.copyOf(actual.keySet());
            for (int step = 0; step < 30; step++) {
                int[] key = keys.get(random.nextInt(keys.size()));
                if (random.nextInt(3) == 0) {
                    assertThat(actual.remove(key)).isEqualTo(expected.remove(key));
                } else {
                    assertThat(actual.merge(key, step, Integer::sum))
                            .isEqualTo(expected.merge(key, step, Integer::sum));
                }
            }
            if (random.nextBoolean()) {
                history.rollback(handle);
                expected = before;
                assertThat(List.copyOf(actual.keySet())).isEqualTo(order);
            }
            assertThat(new HashMap<>(actual)).isEqualTo(expected);
        }
    }
}
