package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Simulation;
import dev.rewind.transformer.Transformer;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Activities in builds of more than one step. */
class BuildsTest {
    @TempDir
    Path scratch;

    private static void printsOnEveryEngine(Built built, String site, String expected) {
        for (Engine engine : List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(2, 1))) {
            Simulation simulation = new Simulation(1);
            Disturbance.add(simulation, simulation.add("site", built.<Site>make(site)), 20);
            assertThat(Built.printed(() -> simulation.run(engine))).isEqualTo(expected);
        }
    }

    private Path compiledByJavacAlone(String fixtures, Path... libraries) throws IOException {
        Path classes = Files.createDirectories(scratch.resolve("plain " + fixtures));
        String classpath = Stream.concat(Stream.of(libraries), Built.CLASSPATH.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        String source = Built.fixtures(fixtures).get(0).toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classpath, "-d", classes.toString(), source))
                .isZero();
        return classes;
    }

    @Test
    void aModuleCallsAndOverridesTheBlockingMethodsOfALibrary() throws IOException {
        Path library =
                Built.of(Built.fixtures("library"), scratch.resolve("library")).classes();
        Built client = Built.of(Built.fixtures("client"), scratch.resolve("client"), library);
        printsOnEveryEngine(client, "Joinery", "0 prepared\n7 worked\n");

        List<Path> classpath =
                Stream.concat(Stream.of(library), Built.CLASSPATH.stream()).toList();
        assertThat(Transformer.audit(compiledByJavacAlone("client", library), classpath))
                .anyMatch(problem -> problem.message().startsWith("prepare overrides a method that can block"));
    }

    @Test
    void aSiteThatJavacAloneHasCompiledIsToldSoWhenItFirstBlocks() throws IOException {
        Path classes = compiledByJavacAlone("library");
        Built plain = new Built(
                classes,
                List.of(),
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Built.class.getClassLoader()));
        Simulation simulation = new Simulation(1);
        simulation.add("site", plain.<Site>make("parts.Workshop"));
        assertThatThrownBy(() -> simulation.run(Engine.sequential()))
                .hasMessageStartingWith("Workshop.java:"
                        + Built.lineOf(Built.fixtures("library").get(0), "hold(100)"))
                .hasMessageContaining("rewind compile");
    }

    @Test
    void classesThatAreWovenForLombokBlockToo() throws IOException {
        printsOnEveryEngine(
                Built.of(Built.fixtures("lombok"), scratch), "Kitchen", "Kitchen.Dish(steps=3) [1, 3, 6] 123\n");
    }
}
