package dev.rewind.engine.internal.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacerTest {
    private static final int SIDE = 32;
    private static final int SIZE = SIDE * SIDE;
    private static final long LONG = 1000;

    private static double[] ones(int size) {
        double[] work = new double[size];
        Arrays.fill(work, 1);
        return work;
    }

    private static List<Integer> shuffled(int size, Random random) {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }

    private static Traffic traffic(int messages, Supplier<long[]> message) {
        TrafficSample sample = new TrafficSample(messages);
        for (int time = 0; time < messages; time++) {
            long[] next = message.get();
            sample.addBatch(time, 0);
            sample.addMessage((int) next[0], (int) next[1], next[2]);
        }
        return new Traffic(List.of(sample));
    }

    /** Square tiles of a grid are the oracle: k of them have about 2 (sqrt(k) - 1) sides of border. */
    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void aGridThatIsNumberedAtRandomIsCutAlmostAsWellAsIntoTiles(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 16) int workers) {
        Random random = new Random(seed);
        List<Integer> numberAt = shuffled(SIZE, random);
        Traffic traffic = traffic(16 * SIZE, () -> {
            int along = random.nextInt(SIDE - 1);
            int across = random.nextInt(SIDE);
            return random.nextBoolean()
                    ? new long[] {numberAt.get(along * SIDE + across), numberAt.get((along + 1) * SIDE + across), LONG}
                    : new long[] {numberAt.get(across * SIDE + along), numberAt.get(across * SIDE + along + 1), LONG};
        });
        Placement placement = new Placer(SIZE, new Connections()).place(traffic, ones(SIZE), 1, workers, null);

        double ofTiles = 2 * (Math.sqrt(workers) - 1) * SIDE / (2.0 * SIDE * (SIDE - 1));
        assertThat(traffic.crossing(placement).count() / (16.0 * SIZE)).isLessThan(2 * ofTiles);
        assertThat(placement.heaviest(ones(SIZE))).isLessThan(1.1 * SIZE / workers);
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void shortDelaysStayInsideAWorkerEvenIfMostMessagesThenCross(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int workers) {
        Random random = new Random(seed);
        int groups = 64;
        List<Integer> numberOf = shuffled(4 * groups, random);
        Traffic traffic = traffic(128 * groups, () -> {
            int from = random.nextInt(4 * groups);
            boolean near = random.nextInt(4) == 0;
            int to = near ? from ^ (1 + random.nextInt(3)) : (from + 4 * (1 + 7 * (from % 4))) % (4 * groups);
            return new long[] {numberOf.get(from), numberOf.get(to), near ? 0 : LONG};
        });
        Placement placement =
                new Placer(4 * groups, new Connections()).place(traffic, ones(4 * groups), 10, workers, null);

        assertThat(traffic.crossing(placement).least()).isEqualTo(LONG);
        assertThat(placement.heaviest(ones(4 * groups))).isLessThan(1.3 * 4 * groups / workers);
    }

    @Test
    void trafficWithNoPatternLeavesTheProcessesInTheirOrderAndBalancesTheLoad() {
        Random random = new Random(3);
        Traffic traffic = traffic(8 * SIZE, () -> new long[] {random.nextInt(SIZE), random.nextInt(SIZE), LONG});
        double[] work = new double[SIZE];
        Arrays.setAll(work, process -> process);
        Placement placement = new Placer(SIZE, new Connections()).place(traffic, work, 1, 3, null);

        assertThat(IntStream.range(0, SIZE).map(placement::workerOf).toArray()).isSorted();
        assertThat(placement.heaviest(work))
                .isLessThan(1.06 * Arrays.stream(work).sum() / 3);
    }

    @Test
    void aPairThatLostABetIsPutTogetherThoughNoSampleShowsIt() {
        Random random = new Random(4);
        Traffic traffic = traffic(8 * SIZE, () -> {
            int from = random.nextInt(SIZE - 1);
            return new long[] {from, from + 1, LONG};
        });
        Placer placer = new Placer(SIZE, new Connections());
        Placement first = placer.place(traffic, ones(SIZE), 1, 2, null);
        int last = (int) IntStream.range(0, SIZE)
                        .filter(process -> first.workerOf(process) == 0)
                        .count()
                - 1;
        for (int i = 0; i < 4; i++) {
            placer.tie(last, last + 1);
        }
        Placement second = placer.place(traffic, ones(SIZE), 1, 2, first);

        assertThat(second.workerOf(last)).isEqualTo(second.workerOf(last + 1));
    }

    @Test
    void aDeclaredRingOfGroupsAroundAHubIsCutInTwoPlacesAndNeverInsideAGroup() {
        int groups = 40;
        Connections connections = new Connections();
        for (int group = 0; group < groups; group++) {
            connections.add(group, groups + group, true);
            connections.add(groups + group, (group + 7) % groups, false);
            connections.add(2 * groups, group, true);
        }
        double[] weights = ones(2 * groups + 1);
        Placement placement = Placement.cut(connections.line(weights.length), weights, 2);

        assertThat(IntStream.range(0, groups)).allMatch(g -> placement.workerOf(g) == placement.workerOf(groups + g));
        assertThat(IntStream.range(0, groups)
                        .filter(g -> placement.workerOf(g) != placement.workerOf((g + 7) % groups)))
                .hasSize(2);
        assertThat(placement.heaviest(weights)).isLessThanOrEqualTo(42);
    }
}
