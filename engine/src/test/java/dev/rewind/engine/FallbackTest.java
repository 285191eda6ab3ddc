package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.runtime.spi.barrier.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.junit.jupiter.api.Test;

class FallbackTest {
    /** Half-way through, it stores an object of the JDK's that can be neither logged nor saved, and then relies on it. */
    private record Keeper(Object[] kept, Memory memory, Address<Integer> next) implements LogicalProcess<Integer> {
        @Override
        public void handle(Context<Integer> context, Integer hops) {
            if (hops >= 150 && kept[0] == null) {
                Elements.store(kept, 0, new Scanner("1 2 3 4 5 ".repeat(400)));
            }
            if (kept[0] instanceof Scanner numbers) {
                memory.mix(0, numbers.nextInt());
            }
            memory.mix(0, hops);
            context.send(next, context.random().nextInt(3), hops + 1);
        }
    }

    private static List<Long> run(Engine engine) {
        Simulation simulation = new Simulation(1);
        List<Address<Integer>> ring = simulation.reserve("keeper", 4);
        List<Keeper> keepers = new ArrayList<>();
        for (Address<Integer> address : ring) {
            keepers.add(new Keeper(new Object[1], new Memory(1), ring.get((address.index() + 1) % 4)));
            simulation.add(address, keepers.get(address.index()));
            simulation.send(address, 0, 0);
        }
        long events = simulation.run(engine, 400).committedEvents();
        return keepers.stream().map(keeper -> events + keeper.memory().get(0)).toList();
    }

    @Test
    void stateThatCannotBeUndoneSendsTheRestOfTheRunToOneThread() {
        List<Long> expected = run(Engine.sequential());
        for (int seed = 0; seed < 60; seed++) {
            assertThat(run(Engine.stressed(3, seed))).as("seed %d", seed).isEqualTo(expected);
        }
    }
}
