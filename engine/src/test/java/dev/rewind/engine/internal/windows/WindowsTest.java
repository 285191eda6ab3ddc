package dev.rewind.engine.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.threads.WorkerThreads;
import dev.rewind.engine.spi.KernelProcess;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.barrier.Elements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Runs windows alone, at chosen widths, and holds them against the sequential executor. */
class WindowsTest {
    private static final int SIZE = 80;
    private static final long LOOKAHEAD = 10;
    private static final long END = 400;

    /** Passes tokens on, by a rule that depends on all that it has seen. It prints some of them. */
    private static final class Relay extends KernelProcess {
        private final long[] seen = new long[1];
        private final World world;

        Relay(int id, World world) {
            super(id);
            this.world = world;
        }

        @Override
        public String name() {
            return "relay";
        }

        @Override
        public Object state() {
            return seen;
        }

        @Override
        public void start() {
            send(id, 1 + id % LOOKAHEAD, 0, id, null);
        }

        @Override
        public void receive(int port, Object payload) {
            long hash = Elements.store(seen, 0, (seen[0] + port + ticks()) * 0x9e3779b97f4a7c15L >>> 20);
            String line = id + " " + ticks() + " " + hash;
            if (hash % 8 == 0) {
                onCommit(() -> world.print(line));
            }
            send((int) (hash % SIZE), ticks() + LOOKAHEAD + hash / SIZE % 5, 0, (int) (hash % 1000), null);
            if (id == 0 && ticks() < LOOKAHEAD && port < world.burst) {
                send(id, ticks(), order() + 1, port + 1, null);
            }
        }

        @Override
        public void fire() {}
    }

    private static final class World {
        final ProcessControl[] relays = new ProcessControl[SIZE];
        final List<PendingEvents> pending = new ArrayList<>(List.of(PendingEvents.empty()));
        final List<String> lines = new ArrayList<>();
        final RunTotals totals = new RunTotals(0, 1, progress -> {});
        int mostLines = Integer.MAX_VALUE;
        int burst;
        int failures;

        World() {
            Arrays.setAll(relays, id -> new Relay(id, this));
            new SequentialExecutor(relays, pending.get(0)).start(id -> true);
        }

        void print(String line) {
            if (lines.size() == mostLines) {
                throw new IllegalStateException("no room for " + line);
            }
            lines.add(line);
        }

        World inOrder(long end) {
            new SequentialExecutor(relays, pending.get(0)).run(BatchKey.at(end, 0), Long.MAX_VALUE, totals);
            return this;
        }

        World inWindows(int workers, int threads, long width, long seed, long end) {
            Placement placement = Placement.scattered(SIZE, workers, seed);
            try (WorkerThreads pool = new WorkerThreads()) {
                while (true) {
                    placement.deal(pending);
                    Windows windows = new Windows(relays, pending, placement, end, pool);
                    windows.save(threads);
                    Windows.Plan plan =
                            new Windows.Plan(width, threads, Long.MAX_VALUE, Long.MAX_VALUE, OptionalLong.of(seed));
                    Windows.Failure failure = windows.run(plan, totals).failure();
                    if (failure == null) {
                        return this;
                    }
                    failures++;
                    Placement.single(SIZE).deal(pending);
                    SequentialExecutor executor = new SequentialExecutor(relays, pending.get(0));
                    executor.skipEffects(failure.given(), failure.effectFailure());
                    executor.run(failure.end(), Long.MAX_VALUE, totals);
                }
            } finally {
                Ambient.enter(null);
            }
        }

        List<Object> seen() {
            return List.of(
                    lines,
                    Arrays.stream(relays).map(relay -> ((Relay) relay).seen[0]).toList());
        }
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void windowsWithinTheLookaheadNeverFailOnAnyWorkersInAnyOrder(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 64) int workers,
            @ForAll @IntRange(max = 10) int width) {
        World expected = new World().inOrder(END);
        World world = new World().inWindows(workers, 1 + (int) (seed & 1), width, seed, END);

        assertThat(world.seen()).isEqualTo(expected.seen());
        assertThat(world.failures).isZero();
        assertThat(world.totals.committed).isEqualTo(expected.totals.committed);
        assertThat(world.totals.rolledBack).isZero();
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void lostBetsAreReplayedAndNoOutputIsRepeated(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 64) int workers,
            @ForAll @IntRange(min = 14, max = 40) int width) {
        World expected = new World().inOrder(END);
        World world = new World().inWindows(workers, 1 + (int) (seed & 1), width, seed, END);

        assertThat(world.seen()).isEqualTo(expected.seen());
        assertThat(world.failures).isPositive();
        assertThat(world.totals.committed).isEqualTo(expected.totals.committed);
    }

    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void anEffectThatThrowsLeavesEveryProcessWhereTheSequentialEngineDoes(
            @ForAll long seed, @ForAll @IntRange(max = 200) int lines, @ForAll @IntRange(min = 5, max = 13) int width) {
        World expected = new World();
        World world = new World();
        expected.mostLines = world.mostLines = lines;

        assertThat(catchThrowable(() -> world.inWindows(3, 2, width, seed, END)))
                .hasMessage(catchThrowable(() -> expected.inOrder(END)).getMessage());
        assertThat(world.seen()).isEqualTo(expected.seen());
    }

    @Test
    void aWindowWithFarMoreEventsThanExpectedTakesSeveralRounds() {
        World expected = new World();
        World world = new World();
        expected.burst = world.burst = 70_000;

        assertThat(world.inWindows(3, 2, LOOKAHEAD, 1, LOOKAHEAD).seen())
                .isEqualTo(expected.inOrder(LOOKAHEAD).seen());
        assertThat(world.totals.committed).isGreaterThan(70_000);
        assertThat(world.failures).isZero();
    }
}
