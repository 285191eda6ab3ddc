package dev.rewind.engine.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.barrier.Elements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class KernelTest {
    private static final int PROCESSES = 6;

    /** Adds up each batch, and only then sends, so it goes wrong if a batch is ever split. */
    private record Summer(long[] sum) implements Handler {
        @Override
        public void start(Dispatch dispatch) {
            Arrays.stream(new int[] {1, 2})
                    .forEach(step -> dispatch.send((dispatch.id() + step) % PROCESSES, 1, 0, 1, null));
        }

        @Override
        public void receive(Dispatch dispatch, int port, Object payload) {
            Elements.store(sum, 0, sum[0] * 7 + port);
        }

        @Override
        public void fire(Dispatch dispatch) {
            int choice = Math.floorMod(Elements.store(sum, 0, sum[0] * 31 + 1) >> 3, 1000);
            for (int i = 0; i < 2; i++) {
                dispatch.send((choice + i) % (PROCESSES + 1), dispatch.ticks() + 1 + choice % 2, i, choice, null);
            }
        }
    }

    /** Writes to the world when its batch commits. */
    @Untracked
    private record Printer(List<String> world) implements Handler {
        @Override
        public void receive(Dispatch dispatch, int port, Object payload) {
            String line = dispatch.ticks() + " " + port;
            dispatch.onCommit(() -> world.add(line));
            dispatch.send(port % PROCESSES, dispatch.ticks() + 1, 0, 0, null);
        }
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void batchesStayWholeOnEveryEngine(@ForAll long seed) {
        List<String> expected = run(Engine.sequential());
        assertThat(expected).hasSizeGreaterThan(100);
        assertThat(run(Engine.stressed(2 + (int) (seed & 3), seed))).isEqualTo(expected);
        assertThat(run(Engine.verifying())).isEqualTo(expected);
    }

    private static List<String> run(Engine engine) {
        List<String> world = Collections.synchronizedList(new ArrayList<>());
        Kernel kernel = new Kernel(1);
        List<Summer> summers = IntStream.range(0, PROCESSES)
                .mapToObj(i -> new Summer(new long[] {i}))
                .toList();
        summers.forEach(summer -> kernel.add("summer", summer));
        kernel.add("printer", new Printer(world));
        kernel.run(engine, 100);
        summers.forEach(summer -> world.add(Arrays.toString(summer.sum())));
        return world;
    }
}
