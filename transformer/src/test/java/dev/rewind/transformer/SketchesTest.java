package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.transformer.internal.build.Pipeline;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs over the JDK and over woven libraries. Each rewinds, and gives the plain class's answer on every engine, or
 * is refused at build time. Set {@code rewind.sketches} and {@code rewind.libraries} to try others.
 */
class SketchesTest {
    @TestFactory
    Stream<DynamicTest> eachIsExactOrRefused(@TempDir Path folder) throws Exception {
        List<Sketch> sketches =
                Sketch.read(Path.of(System.getProperty("rewind.sketches", "src/test/resources/sketches/sketches.txt")));
        List<Path> plainJars = libraries();
        List<Path> wovenJars = new ArrayList<>();
        for (Path jar : plainJars) {
            Path woven = folder.resolve(jar.getFileName());
            assertThat(Transformer.weave(jar, woven, plainJars)).noneMatch(Problem::error);
            wovenJars.add(woven);
        }
        Map<String, Path> files = new TreeMap<>(Map.of("Ring", Path.of("src/test/resources/sketches/Ring.java")));
        for (Sketch sketch : sketches) {
            files.put(sketch.name(), Workbench.write(folder.resolve(sketch.name() + ".java"), sketch.source()));
        }
        Settings settings = Workbench.settings("", false, withEngine(wovenJars));
        Map<String, List<Problem>> refusals = new HashMap<>();
        // A sketch that does not compile hides the refusals of all the others.
        do {
            for (Problem problem :
                    Transformer.transform(List.copyOf(files.values()), settings).problems()) {
                String name = Path.of(problem.file()).getFileName().toString().replace(".java", "");
                refusals.computeIfAbsent(name, unused -> new ArrayList<>()).add(problem);
            }
        } while (files.keySet().removeAll(refusals.keySet()));
        List<Path> accepted = List.copyOf(files.values());
        Map<String, byte[]> classes = Workbench.plain(accepted, withEngine(plainJars));
        ClassLoader plain = Workbench.load(classes, plainJars);
        ClassLoader transformed = Workbench.load(Workbench.transformed(accepted, settings), wovenJars);
        ClassLoader woven =
                Workbench.load(Workbench.weave(classes, withEngine(wovenJars)).files(), wovenJars);
        return sketches.stream()
                .map(sketch -> DynamicTest.dynamicTest(sketch.name(), () -> {
                    List<Problem> problems = refusals.getOrDefault(sketch.name(), List.of());
                    assertThat(problems).noneMatch(problem -> problem.tag().equals("compile"));
                    assertThat(!problems.isEmpty()).as("refused: %s", problems).isEqualTo(sketch.refused());
                    if (!sketch.refused()) {
                        String name = "sketches." + sketch.name();
                        String expected = simulate(plain, name, Engine.sequential());
                        for (ClassLoader form : List.of(transformed, woven)) {
                            for (Engine engine :
                                    List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(2, 1))) {
                                assertThat(simulate(form, name, engine))
                                        .as("%s on %s", name, engine)
                                        .isEqualTo(expected);
                            }
                            Oracle.check(plain, form, name, 1, 100);
                            CopyOracle.check(plain, form, name, 1, folder);
                        }
                    }
                }));
    }

    private static List<Path> libraries() throws IOException {
        String given = System.getProperty("rewind.libraries");
        if (given != null) {
            return Arrays.stream(given.split(File.pathSeparator)).map(Path::of).toList();
        }
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.matches(".*(commons-math3|jgrapht|jheaps)[^/\\\\]*\\.jar"))
                .map(Path::of)
                .toList();
    }

    private static Path[] withEngine(List<Path> jars) throws IOException {
        return Stream.concat(jars.stream(), Stream.of(Pipeline.locationOf(Engine.class)))
                .toArray(Path[]::new);
    }

    private static String simulate(ClassLoader loader, String name, Engine engine) throws Exception {
        try {
            return (String) loader.loadClass("sketches.Ring")
                    .getMethod("run", Class.class, Engine.class)
                    .invoke(null, loader.loadClass(name), engine);
        } catch (InvocationTargetException e) {
            throw (Exception) e.getCause();
        }
    }
}
