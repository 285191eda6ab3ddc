package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Savepoint;
import dev.rewind.engine.Simulation;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in stories/ is a site, and ends with what it must print, worked out from the manual. */
class StoriesTest {
    private static Built built;

    @BeforeAll
    static void build(@TempDir Path scratch) throws IOException {
        built = Built.of(Built.fixtures("stories"), scratch);
    }

    static Stream<String> stories() throws IOException {
        return Built.fixtures("stories").stream()
                .map(file -> file.getFileName().toString().replace(".java", ""))
                .filter(name -> !name.equals("Story"));
    }

    private static String expected(String story) throws IOException {
        String text = Files.readString(Path.of("src/test/resources/stories", story + ".java"));
        return text.substring(text.lastIndexOf("/* prints") + "/* prints\n".length(), text.lastIndexOf("*/"));
    }

    private static Simulation simulation(String story) {
        Simulation simulation = new Simulation(1);
        Disturbance.add(simulation, simulation.add("site", built.<Site>make(story)), 60);
        return simulation;
    }

    @ParameterizedTest
    @MethodSource("stories")
    void aStoryReadsTheSameOnEveryEngine(String story) throws IOException {
        for (Engine engine : List.of(
                Engine.sequential(),
                Engine.verifying(),
                Engine.stressed(2, 1),
                Engine.stressed(2, 2),
                Engine.stressed(3, 3))) {
            Simulation simulation = simulation(story);
            assertThat(Built.printed(
                            () -> assertThat(simulation.run(engine).summary()).doesNotContain("[deadlock]")))
                    .as("on the %s engine", engine)
                    .isEqualTo(expected(story));
        }
    }

    @ParameterizedTest
    @MethodSource("stories")
    void aStoryGoesOnFromASavepointAsOftenAsItIsAsked(String story) throws IOException {
        for (double pause : new double[] {0.5, 1.5, 2.5, 4.5}) {
            Simulation simulation = simulation(story);
            String before = Built.printed(() -> simulation.run(Engine.sequential(), pause));
            Savepoint saved = simulation.checkpoint();
            for (Engine engine : List.of(Engine.sequential(), Engine.stressed(2, 4))) {
                assertThat(before + Built.printed(() -> simulation.run(engine))).isEqualTo(expected(story));
                simulation.rollback(saved);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("stories")
    void aStoryGoesOnFromASnapshotInASimulationThatIsBuiltAnew(String story, @TempDir Path folder) throws IOException {
        Engine engine = Engine.sequential().snapshotTo(folder.resolve("story")).resumeFrom(folder.resolve("story"));
        assertThat(Built.printed(() -> {
                    simulation(story).run(Engine.sequential().snapshotTo(folder.resolve("story")), 0.6);
                    for (double end = 1.6; end < 16; end += 1) {
                        simulation(story).run(engine, end);
                    }
                    simulation(story).run(engine);
                }))
                .isEqualTo(expected(story));
    }

    @Test
    void theBuiltClassesPassAnAuditOfTheirOwn() throws IOException {
        assertThat(Transformer.audit(built.classes(), Built.CLASSPATH)).isEmpty();
    }
}
