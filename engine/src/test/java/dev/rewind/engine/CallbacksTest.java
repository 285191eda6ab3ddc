package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CallbacksTest {
    private record Starter(Consumer<Context<String>> action) implements LogicalProcess<String> {
        @Override
        public void start(Context<String> context) {
            action.accept(context);
        }

        @Override
        public void handle(Context<String> context, String message) {}
    }

    static List<Engine> engines() {
        return List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(2, 1), Engine.stressed(2, 2));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aCallbackWorksOnTheObjectsThatItCapturedUnlessItIsCancelled(Engine engine) {
        Simulation simulation = new Simulation(1);
        Memory[] made = new Memory[1];
        simulation.add("one", new Starter(context -> {
            Memory memory = new Memory(1);
            made[0] = memory;
            context.after(3, () -> memory.add(0, (long) context.now()));
            Ticket late = context.after(2, () -> memory.add(0, 100));
            context.after(1, () -> memory.add(0, context.cancel(late) ? 10 : 0));
            context.after(Double.POSITIVE_INFINITY, () -> memory.add(0, 1000));
        }));
        assertThat(simulation.run(engine).committedEvents()).isEqualTo(2);
        assertThat(made[0].get(0)).isEqualTo(13);
    }

    @Test
    void betweenRunsTheTimeIsThatWhichTheLastOneReached() {
        Simulation simulation = new Simulation(1);
        Context<?>[] kept = new Context<?>[1];
        simulation.add("one", new Starter(context -> {
            kept[0] = context;
            context.schedule(12, "late");
        }));
        simulation.run(Engine.sequential(), 5);
        Savepoint early = simulation.checkpoint();
        assertThat(kept[0].now()).isEqualTo(5);
        simulation.run(Engine.sequential());
        assertThat(kept[0].now()).isEqualTo(12);
        simulation.rollback(early);
        assertThat(kept[0].now()).isEqualTo(5);
    }

    @Test
    void aNamedSeedDependsOnTheNamesAndNotOnTheOtherProcesses() {
        List<Long> alone = seeds(1, "desk");
        List<Long> crowd = seeds(1, "door", "desk", "desk");
        assertThat(crowd).doesNotHaveDuplicates();
        assertThat(crowd.subList(2, 4)).isEqualTo(alone);
        assertThat(seeds(2, "desk")).doesNotContainAnyElementsOf(alone);
    }

    private static List<Long> seeds(long seed, String... names) {
        Simulation simulation = new Simulation(seed);
        List<Long> seeds = new ArrayList<>();
        for (String name : names) {
            simulation.add(
                    name, new Starter(context -> seeds.addAll(List.of(context.seedFor("a"), context.seedFor("b")))));
        }
        simulation.run(Engine.sequential());
        return seeds;
    }
}
