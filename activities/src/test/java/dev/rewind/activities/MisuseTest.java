package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Simulation;
import dev.rewind.transformer.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MisuseTest {
    private static final Path FAILING = Path.of("src/test/resources/failing/Failing.java");
    private static Built built;

    @BeforeAll
    static void build(@TempDir Path scratch) throws IOException {
        built = Built.of(List.of(FAILING), scratch);
    }

    private static void run(String site, Engine engine) {
        Simulation simulation = new Simulation(1);
        Disturbance.add(simulation, simulation.add("site", built.<Site>make("Failing$" + site)), 9);
        simulation.run(engine);
    }

    @Test
    void blockingWhereNothingCanBeSuspendedIsRefusedOnItsLineAndNowhereElse(@TempDir Path scratch) throws IOException {
        Path file = Built.fixtures("refused").get(0);
        List<String> lines = Files.readAllLines(file);
        List<Problem> problems = Built.attempt(List.of(file), scratch).problems();
        assertThat(problems.stream().map(Problem::line))
                .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, lines.size())
                        .filter(line -> lines.get(line - 1).contains("// refused: "))
                        .boxed()
                        .toList());
        for (Problem problem : problems) {
            assertThat(problem.tag()).isEqualTo("blocking");
            assertThat(problem.message()).contains(lines.get(problem.line() - 1).replaceFirst(".*// refused: ", ""));
        }
    }

    static Stream<String> failures() throws IOException {
        return Files.readAllLines(FAILING).stream()
                .filter(line -> line.matches(".*// \\w+: \\[.*"))
                .map(line -> line.replaceFirst(".*// ", ""));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void anErrorNamesItsLineOnEveryEngine(String mark) throws IOException {
        String place = "Failing.java:" + Built.lineOf(FAILING, mark) + ": ";
        for (Engine engine : List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(2, 1))) {
            assertThatThrownBy(() -> run(mark.split(": ")[0], engine))
                    .hasMessageStartingWith(place)
                    .hasMessageContaining(mark.split(": ")[1]);
        }
    }

    @Test
    void aStackTraceHasTheLinesOfTheCallsThatWereResumed() throws IOException {
        Integer[] lines = {
            Built.lineOf(FAILING, "[deep] after"),
            Built.lineOf(FAILING, "second of the"),
            Built.lineOf(FAILING, "first of the")
        };
        assertThatThrownBy(() -> run("Deep", Engine.sequential()))
                .cause()
                .satisfies(thrown -> assertThat(Arrays.stream(thrown.getStackTrace())
                                .filter(frame -> "Failing.java".equals(frame.getFileName()))
                                .map(StackTraceElement::getLineNumber))
                        .containsSubsequence(lines));
    }

    @Test
    void aDeadlockIsReportedWithWhoWaitsForWhatAndWhereAndCanBeMendedBetweenRuns() throws IOException {
        for (Engine engine : List.of(Engine.sequential(), Engine.stressed(2, 1))) {
            Simulation simulation = new Simulation(1);
            Site site = built.make("Failing$Embrace");
            simulation.add("table", site);
            assertThat(simulation.run(engine, 5).summary())
                    .contains(
                            "[deadlock] no event is left, and 2 activities wait",
                            "Failing.java:" + Built.lineOf(FAILING, "run waits")
                                    + ": run at table waits for a server of fork, held by left",
                            "Failing.java:" + Built.lineOf(FAILING, "left waits")
                                    + ": left at table waits for a server of knife, held by run")
                    .doesNotContain("idle");
            built.<Consumer<Site>>make("Failing$Rescue").accept(site);
            assertThat(Built.printed(() -> simulation.run(engine))).isEqualTo("fed at 5\n");
        }
    }
}
