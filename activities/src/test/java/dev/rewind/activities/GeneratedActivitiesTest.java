package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Simulation;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dprograms=N} tries more programs, and {@code -Dfirst=SEED} others. */
class GeneratedActivitiesTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 24);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final int PER_BUILD = 50;

    @Test
    void programsThatBlockAtRandomPlacesPrintWhatTheyDoOnThreads(@TempDir Path scratch) throws IOException {
        long rolledBack = 0;
        for (int from = FIRST; from < FIRST + PROGRAMS; from += PER_BUILD) {
            rolledBack += check(from, Math.min(FIRST + PROGRAMS, from + PER_BUILD), scratch.resolve("from" + from));
        }
        assertThat(rolledBack).isPositive();
    }

    private static long check(int from, int to, Path folder) throws IOException {
        Path plain = Files.createDirectories(folder.resolve("plain"));
        List<Path> sources = new ArrayList<>();
        List<String> javac = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (int seed = from; seed < to; seed++) {
            ProgramWriter writer = new ProgramWriter(seed);
            sources.add(Files.writeString(folder.resolve("P" + seed + ".java"), writer.transformed("P" + seed)));
            javac.add(Files.writeString(plain.resolve("P" + seed + ".java"), writer.plain("P" + seed))
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, javac.toArray(String[]::new)))
                .isZero();
        Built onThreads = new Built(
                plain, List.of(), new URLClassLoader(new URL[] {plain.toUri().toURL()}, Built.class.getClassLoader()));
        Built built = Built.of(sources, folder.resolve("build"));
        long[] rolledBack = {0};
        for (int seed = from; seed < to; seed++) {
            String expected = Built.printed(onThreads.<ThreadSite>make("P" + seed)::simulate);
            for (Engine engine : List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(2, seed))) {
                Simulation simulation = new Simulation(1);
                Disturbance.add(simulation, simulation.add("site", built.<Site>make("P" + seed)), 80);
                assertThat(Built.printed(() -> {
                            long undone = simulation.run(engine).rolledBackEvents();
                            rolledBack[0] += engine.stress().isPresent() ? undone : 0;
                        }))
                        .as("program %d on the %s engine", seed, engine)
                        .isEqualTo(expected);
            }
            assertThat(printedInLegs(built, seed, folder.resolve(seed + ".snapshot")))
                    .as("program %d, resumed from snapshots", seed)
                    .isEqualTo(expected);
        }
        return rolledBack[0];
    }

    /** Each leg builds the model anew, and goes on from the snapshot of the leg before. */
    private static String printedInLegs(Built built, int seed, Path file) {
        return Built.printed(() -> {
            for (double end : new double[] {0.5, 2, 5, 11, Double.POSITIVE_INFINITY}) {
                Simulation simulation = new Simulation(1);
                Disturbance.add(simulation, simulation.add("site", built.<Site>make("P" + seed)), 80);
                Engine engine = (end == 5 ? Engine.stressed(2, seed) : Engine.sequential()).snapshotTo(file);
                simulation.run(Files.exists(file) ? engine.resumeFrom(file) : engine, end);
            }
        });
    }
}
