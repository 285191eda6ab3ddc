package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.engine.SimulationException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Whole models, transformed and woven. Each shows its outcome as text, which has to be the same on every engine. */
class SimulationsTest {
    private static final List<Engine> ENGINES =
            List.of(Engine.verifying(), Engine.sequential(), Engine.stressed(2, 1), Engine.stressed(3, 2));

    /** A model's first line has a pattern for its outcome. */
    @TestFactory
    Stream<DynamicTest> eachHasItsOutcomeOnEveryEngine() throws Exception {
        List<Path> files = Workbench.fixtures("simulations");
        Path[] classpath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toArray(Path[]::new);
        ClassLoader transformed =
                Workbench.load(Workbench.transformed(files, Workbench.settings("", false, classpath)));
        ClassLoader woven = Workbench.load(
                Workbench.weave(Workbench.plain(files, classpath), classpath).files());
        List<DynamicTest> tests = new ArrayList<>();
        for (Path file : files) {
            String name = "simulations." + file.getFileName().toString().replace(".java", "");
            Matcher outcome =
                    Pattern.compile("// outcome( of the source)?: (.*)").matcher(Files.readString(file));
            if (outcome.find()) {
                String expected = outcome.group(2);
                for (ClassLoader form : outcome.group(1) == null ? List.of(transformed, woven) : List.of(transformed)) {
                    tests.add(DynamicTest.dynamicTest(name + (form == woven ? ", woven" : ""), () -> {
                        List<String> outcomes = ENGINES.stream()
                                .map(engine -> run(form, name, engine))
                                .toList();
                        assertThat(outcomes.get(0)).as(name).matches(expected);
                        assertThat(outcomes).as(name).containsOnly(outcomes.get(0));
                    }));
                }
            }
        }
        return tests.stream();
    }

    @SuppressWarnings("unchecked")
    private static String run(ClassLoader loader, String name, Engine engine) {
        try {
            return String.valueOf(((Function<Engine, Object>) Workbench.create(loader, name)).apply(engine));
        } catch (SimulationException e) {
            return e.getMessage();
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}
