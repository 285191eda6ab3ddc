package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.spi.StandaloneBuild;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sources that have been built as a user's are. */
record Built(Path classes, List<Problem> problems, ClassLoader loader) {
    static final List<Path> CLASSPATH = Arrays.stream(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();

    static List<Path> fixtures(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
            return files.sorted().toList();
        }
    }

    static Built attempt(List<Path> sources, Path scratch, Path... libraries) throws IOException {
        List<Path> classpath =
                Stream.concat(Stream.of(libraries), CLASSPATH.stream()).toList();
        StandaloneBuild build = new StandaloneBuild(
                sources, new Settings(classpath, "", false, StandardCharsets.UTF_8, List.of(), List.of()), scratch);
        List<Problem> problems = build.run(false);
        List<URL> urls = new ArrayList<>(List.of(build.classes().toUri().toURL()));
        for (Path library : libraries) {
            urls.add(library.toUri().toURL());
        }
        return new Built(
                build.classes(), problems, new URLClassLoader(urls.toArray(URL[]::new), Built.class.getClassLoader()));
    }

    static Built of(List<Path> sources, Path scratch, Path... libraries) throws IOException {
        Built built = attempt(sources, scratch, libraries);
        assertThat(built.problems()).isEmpty();
        return built;
    }

    @SuppressWarnings("unchecked")
    <T> T make(String name) {
        try {
            var constructor = loader.loadClass(name).getDeclaredConstructor();
            constructor.setAccessible(true);
            return (T) constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        }
    }

    /** What an action prints on standard output. */
    static String printed(Runnable action) {
        PrintStream out = System.out;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try {
            action.run();
        } finally {
            System.setOut(out);
        }
        return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n");
    }

    /** The number of the one line of a file that has some text. */
    static int lineOf(Path file, String text) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int[] found = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains(text))
                .toArray();
        assertThat(found).hasSize(1);
        return found[0] + 1;
    }
}
