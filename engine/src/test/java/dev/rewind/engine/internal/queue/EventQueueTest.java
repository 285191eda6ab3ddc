package dev.rewind.engine.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class EventQueueTest {
    @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
    void eventsLeaveInTheOrderOfTheJdksPriorityQueueWhileTheLoadKeepsChanging(@ForAll long seed) {
        Random random = new Random(seed);
        Events events = new Events();
        EventQueue queue = new EventQueue(events);
        Queue<long[]> oracle = new PriorityQueue<>(Arrays::compare);
        long now = 0;
        long counter = 0;
        for (int stretch = 0; stretch < 6; stretch++) {
            int size = 1 << random.nextInt(14);
            int kind = random.nextInt(7);
            int scale = random.nextInt(40);
            int orders = random.nextBoolean() ? 1 : 3;
            int processes = random.nextBoolean() ? 5 : 5000;
            for (int step = 0; step < 15_000; step++) {
                if (oracle.size() < size && random.nextInt(8) > 0) {
                    long time = Math.max(0, (kind == 5 ? now >> scale << scale : now) + delay(random, kind, scale));
                    long route = Events.route(random.nextInt(processes), random.nextInt(5), counter);
                    long[] key = {time, random.nextInt(orders), route, Events.serial(counter++, 0, 0)};
                    oracle.add(key);
                    queue.add(events.add(key[0], key[1], key[2], key[3], key), time);
                } else if (!oracle.isEmpty()) {
                    int slot = queue.first();
                    assertEquals(oracle.remove(), events.payload(slot));
                    now = events.time(slot);
                    queue.removeFirst(now);
                    events.remove(slot);
                }
            }
        }
        Queue<Object> left = new ArrayDeque<>();
        queue.drain(slot -> left.add(events.payload(slot)));
        assertThat(new HashSet<>(left)).hasSameSizeAs(left).isEqualTo(new HashSet<>(oracle));
        assertThat(queue.first()).isEqualTo(Events.NONE);
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void wavesOfEventsWithNoDelayLeaveInThatOrderTooAmongStragglersAndLaterEvents(@ForAll long seed) {
        Random random = new Random(seed);
        Events events = new Events();
        EventQueue queue = new EventQueue(events);
        Queue<long[]> oracle = new PriorityQueue<>(Arrays::compare);
        int size = 1 << random.nextInt(4, 11);
        long unit = 1L << random.nextInt(30);
        int orders = 1 + random.nextInt(3);
        int oddOneIn = random.nextBoolean() ? 50 : 50_000;
        long[] last = {0, 0};
        for (int step = 0; step < 20_000; step++) {
            while (oracle.size() < size) {
                boolean now = random.nextInt(3) == 0;
                long odd = random.nextInt(oddOneIn) == 0 ? random.nextLong(-unit, unit) : 0;
                long time = Math.max(0, odd + (now ? last[0] : (last[0] / unit + 1 + random.nextInt(2)) * unit));
                long route = Events.route(random.nextInt(500), 0, step);
                long order = now ? last[1] + 1 + random.nextInt(orders) : 0;
                long[] key = {time, order, route, Events.serial(size + step + (long) oracle.size() * 30_000, 0, 0)};
                oracle.add(key);
                queue.add(events.add(key[0], key[1], key[2], key[3], key), time);
            }
            int slot = oracle.element()[0] == last[0] && step > 0 && oddOneIn > 50 && random.nextBoolean()
                    ? queue.firstAtHand()
                    : Events.NONE;
            slot = slot == Events.NONE ? queue.first() : slot;
            last = oracle.remove();
            assertThat((long[]) events.payload(slot)).isEqualTo(last);
            queue.removeFirst(last[0]);
            events.remove(slot);
        }
    }

    private static long delay(Random random, int kind, int scale) {
        return switch (kind) {
            case 0 -> (long) (random.nextExponential() * (1L << scale));
            case 1 -> (long) random.nextInt(3) << scale;
            case 2 -> random.nextLong(1L << random.nextInt(45));
            case 3 -> random.nextLong(2L << scale) - (1L << scale) / 4;
            case 4, 5 -> random.nextLong(1, 3) << scale;
            default -> ((long) random.nextInt(4) << scale) + random.nextInt(4);
        };
    }
}
