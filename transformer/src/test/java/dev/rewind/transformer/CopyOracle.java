package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Context;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Savepoint;
import dev.rewind.engine.Simulation;
import dev.rewind.engine.SimulationException;
import dev.rewind.runtime.Untracked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * As {@link Oracle}, for the ways in which the engine keeps state without a journal: a saved copy, which windows and
 * savepoints use, the copy of a message, and a snapshot. Each gives the plain program's state, or is refused.
 */
final class CopyOracle {
    private static final int STEPS = 12;
    private static final double HALF_WAY = STEPS / 2 - 0.5;

    /** Takes one step at each whole time. The program is made by the set-up, or by the first event. */
    private record Driver(Supplier<IntConsumer> maker, IntConsumer[] held, List<Integer> steps, boolean asMessage)
            implements LogicalProcess<IntConsumer> {
        @Override
        public void handle(Context<IntConsumer> context, IntConsumer message) {
            held[0] = message != null ? message : held[0] != null ? held[0] : maker.get();
            held[0].accept(steps.get((int) context.now()));
            if (context.now() < STEPS - 1) {
                context.schedule(1, asMessage ? held[0] : null);
                if (asMessage) {
                    // The receiver must not see this.
                    held[0].accept(1);
                }
            }
        }
    }

    private interface Way {
        IntConsumer run() throws IOException;
    }

    private final ClassLoader reversible;
    private final String name;
    private final Path file;
    private final List<Integer> steps;
    private final String expected;
    private final List<String> refused = new ArrayList<>();

    private CopyOracle(ClassLoader plain, ClassLoader reversible, String name, long seed, Path folder) {
        this.reversible = reversible;
        this.name = name;
        file = folder.resolve("program.snapshot");
        steps = new Random(seed).ints(STEPS, 0, 1000).boxed().toList();
        IntConsumer program = create(plain, name);
        steps.forEach(program::accept);
        expected = program.toString();
    }

    /** Returns the ways that were refused, each with the error. */
    static List<String> check(ClassLoader plain, ClassLoader reversible, String name, long seed, Path folder)
            throws IOException {
        CopyOracle oracle = new CopyOracle(plain, reversible, name, seed, folder);
        oracle.check("savepoint", oracle::throughASavepoint);
        oracle.check("message", oracle::asAMessage);
        oracle.check("snapshot of the set-up's", () -> oracle.throughASnapshot(true));
        oracle.check("snapshot of an event's", () -> oracle.throughASnapshot(false));
        return oracle.refused;
    }

    private void check(String way, Way running) throws IOException {
        try {
            assertThat(running.run().toString()).as("%s, %s", name, way).isEqualTo(expected);
        } catch (SimulationException refusal) {
            assertThat(refusal).as("%s, %s", name, way).hasMessageFindingMatch("\\[payload]|so it cannot be saved");
            refused.add(name + ", " + way + ": "
                    + refusal.getMessage().lines().findFirst().orElseThrow());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static IntConsumer create(ClassLoader loader, String name) {
        try {
            return (IntConsumer) Workbench.create(loader, name);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private Driver driver(boolean bySetUp, boolean asMessage) {
        Maker maker = new Maker(reversible, name);
        // The second shows the engine which loader has the model's classes.
        return new Driver(maker, new IntConsumer[] {bySetUp ? maker.get() : null, maker.get()}, steps, asMessage);
    }

    @Untracked
    private record Maker(ClassLoader loader, String name) implements Supplier<IntConsumer> {
        @Override
        public IntConsumer get() {
            return create(loader, name);
        }
    }

    private static Simulation simulationOf(Driver driver) {
        Simulation simulation = new Simulation(0);
        simulation.send(simulation.add("driver", driver), 0, null);
        return simulation;
    }

    private IntConsumer throughASavepoint() {
        Driver driver = driver(true, false);
        Simulation simulation = simulationOf(driver);
        simulation.run(Engine.sequential(), HALF_WAY);
        Savepoint half = simulation.checkpoint();
        simulation.run(Engine.sequential());
        simulation.rollback(half);
        simulation.run(Engine.sequential());
        return driver.held[0];
    }

    private IntConsumer asAMessage() {
        Driver driver = driver(true, true);
        simulationOf(driver).run(Engine.sequential());
        return driver.held[0];
    }

    private IntConsumer throughASnapshot(boolean bySetUp) {
        simulationOf(driver(bySetUp, false)).run(Engine.sequential().snapshotTo(file), HALF_WAY);
        Driver driver = driver(bySetUp, false);
        simulationOf(driver).run(Engine.sequential().resumeFrom(file));
        return driver.held[0];
    }
}
