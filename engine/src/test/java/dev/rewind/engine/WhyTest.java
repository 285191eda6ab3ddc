package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chain of events behind a failure, or behind any event, against one that can be worked out by hand. */
class WhyTest {
    private record Baton(int lap) {}

    /** Adds up the laps, and passes the baton on after a unit of time. */
    private record Runner(List<Address<Baton>> team, Memory laps, int fatalLap) implements LogicalProcess<Baton> {
        @Override
        public void handle(Context<Baton> context, Baton baton) {
            laps.add(0, baton.lap());
            if (baton.lap() == fatalLap) {
                throw new IllegalStateException("dropped it");
            }
            context.send(team.get((context.self().index() + 1) % team.size()), 1, new Baton(baton.lap() + 1));
        }
    }

    private static Simulation race(int fatalLap) {
        Simulation simulation = new Simulation(0);
        List<Address<Baton>> team = simulation.reserve("runner", 3);
        team.forEach(address -> simulation.add(address, new Runner(team, new Memory(1), fatalLap)));
        simulation.send(team.get(0), 0, new Baton(0));
        // Another baton, which has nothing to do with the first.
        simulation.send(team.get(1), 0.5, new Baton(100));
        return simulation;
    }

    @Test
    void aFailureNamesItsMessageItsSenderAndTheEventsBeforeOnEveryEngine() {
        Engine nodes = LocalNodes.engine(2, Engine.optimistic(1), far -> race(2).run(far));
        for (Engine engine : List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(3, 1), nodes)) {
            assertThatThrownBy(() -> race(2).run(engine))
                    .hasMessageEndingWith("""
                            runner[2] failed at time 2.0: java.lang.IllegalStateException: dropped it
                            The events that led to it:
                            at time 0.0, runner[0] handled Baton[lap=0] from outside
                            at time 1.0, runner[1] handled Baton[lap=1] from runner[0]
                                Runner.laps.cells[0]: 100 -> 101
                            at time 2.0, runner[2] handled Baton[lap=2] from runner[1]
                                Runner.laps.cells[0]: 101 -> 103""".replace("\n", System.lineSeparator()));
        }
    }

    private static Simulation raceBeforeACrowd() {
        Simulation simulation = race(2);
        for (Address<Baton> seat : simulation.<Baton>reserve("spectator", 40_000)) {
            simulation.add(seat, new Runner(List.of(), new Memory(1), -1));
        }
        return simulation;
    }

    @Test
    void aModelTooLargeToBeCopiedStillNamesTheMessageAndItsSender() {
        Engine nodes = LocalNodes.engine(
                2, Engine.stressed(1, 1), far -> raceBeforeACrowd().run(far));
        for (Engine engine : List.of(
                Engine.sequential(),
                Engine.sequential().onEvent(event -> {}),
                Engine.verifying(),
                Engine.stressed(3, 1),
                Engine.stressed(3, 2),
                nodes)) {
            assertThatThrownBy(() -> raceBeforeACrowd().run(engine))
                    .hasMessageEndingWith("""
                            runner[2] failed at time 2.0: java.lang.IllegalStateException: dropped it
                            The events that led to it:
                            at time 2.0, runner[2] handled Baton[lap=2] from runner[1]""".replace("\n", System.lineSeparator()));
        }
    }

    @Test
    void anEventAfterOrBeforeASnapshotIsExplained(@TempDir Path folder) {
        Path file = folder.resolve("race.snapshot");
        race(-1).run(Engine.stressed(2, 1).snapshotTo(file), 10);
        assertThat(race(-1).why(file, "runner[2]", 20).steps())
                .extracting(step -> step.event().message())
                .containsExactly("Baton[lap=16]", "Baton[lap=17]", "Baton[lap=18]", "Baton[lap=19]", "Baton[lap=20]");
        assertThat(race(-1).why(file, "runner[1]", 1.2).steps())
                .last()
                .isEqualTo(new Explanation.Step(
                        new HandledEvent(1, "runner[0]", "runner[1]", "Baton[lap=1]"),
                        List.of(new Explanation.Change("Runner.laps.cells[0]", "100", "101"))));
        assertThatThrownBy(() -> race(-1).why(file, "walker", 1)).hasMessageContaining("no process is called walker");
        assertThatThrownBy(() -> race(-1).why(file, "runner[2]", 1)).hasMessageContaining("no event up to time 1.0");
    }
}
