package dev.rewind.transformer.spi;

import com.github.javaparser.JavaParser;
import dev.rewind.config.spi.AtomicFile;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.internal.build.Pipeline;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.analysis.Analyzer;

/** Runs a {@link ModuleBuild} in another JDK, whose compiler and library are the ones that the project is built with. */
public final class ForkedBuild {
    private ForkedBuild() {}

    /** Builds in a new process of this {@code java} command, and waits for it. */
    public static ModuleBuild.Outcome run(ModuleBuild build, Path java) throws IOException {
        Path request = build.work().resolve("fork.request");
        Path reply = build.work().resolve("fork.reply");
        Files.deleteIfExists(reply);
        write(request, flatten(build));
        Set<String> classpath = new LinkedHashSet<>();
        for (Class<?> part : List.of(
                ForkedBuild.class,
                Checkpoint.class,
                AtomicFile.class,
                JavaParser.class,
                Opcodes.class,
                ClassNode.class,
                Analyzer.class,
                GeneratorAdapter.class)) {
            classpath.add(Pipeline.locationOf(part).toString());
        }
        Process process = new ProcessBuilder(
                        java.toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        String.join(File.pathSeparator, classpath),
                        ForkedBuild.class.getName(),
                        request.toString(),
                        reply.toString())
                .redirectErrorStream(true)
                .start();
        try (InputStream output = process.getInputStream()) {
            String printed = new String(output.readAllBytes(), Charset.defaultCharset()).strip();
            if (process.waitFor() != 0) {
                throw new IOException("Rewind could not run on the toolchain's " + java
                        + ", which has to be a JDK, 17 or later: " + printed);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the build was interrupted");
        } finally {
            process.destroy();
        }
        List<List<String>> lines = read(reply);
        return new ModuleBuild.Outcome(
                lines.stream()
                        .skip(1)
                        .map(line -> new Problem(
                                Boolean.parseBoolean(line.get(0)),
                                line.get(1),
                                Integer.parseInt(line.get(2)),
                                line.get(3),
                                line.get(4),
                                line.get(5),
                                line.get(6)))
                        .toList(),
                Boolean.parseBoolean(lines.get(0).get(0)),
                Integer.parseInt(lines.get(0).get(1)));
    }

    /** The other process: reads the build from one file, and writes its outcome to another. */
    public static void main(String[] files) throws IOException {
        ModuleBuild.Outcome outcome = restore(read(Path.of(files[0]))).run();
        List<List<String>> lines = new ArrayList<>(List.of(texts(List.of(outcome.upToDate(), outcome.files()))));
        for (Problem problem : outcome.problems()) {
            lines.add(texts(List.of(
                    problem.error(),
                    problem.file(),
                    problem.line(),
                    problem.tag(),
                    problem.message(),
                    problem.excerpt(),
                    problem.remedy())));
        }
        write(Path.of(files[1]), lines);
    }

    private static List<List<String>> flatten(ModuleBuild build) {
        Settings settings = build.settings();
        return List.of(
                texts(List.of(
                        build.classes(),
                        build.work(),
                        settings.prefix(),
                        settings.lenient(),
                        settings.encoding().name())),
                texts(build.sources().roots()),
                build.sources().includes(),
                build.sources().excludes(),
                build.includes(),
                build.excludes(),
                texts(settings.classpath()),
                settings.compilerOptions(),
                settings.untracked());
    }

    private static ModuleBuild restore(List<List<String>> lines) {
        List<String> first = lines.get(0);
        return new ModuleBuild(
                new ModuleBuild.Sources(paths(lines.get(1)), lines.get(2), lines.get(3)),
                lines.get(4),
                lines.get(5),
                Path.of(first.get(0)),
                Path.of(first.get(1)),
                new Settings(
                        paths(lines.get(6)),
                        first.get(2),
                        Boolean.parseBoolean(first.get(3)),
                        Charset.forName(first.get(4)),
                        lines.get(7),
                        lines.get(8)));
    }

    private static List<String> texts(List<?> values) {
        return values.stream().map(Object::toString).toList();
    }

    private static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }

    /** Each list is a line, and each of its texts is URL-encoded and ends in a space. */
    private static void write(Path file, List<List<String>> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        for (List<String> line : lines) {
            line.forEach(word ->
                    text.append(URLEncoder.encode(word, StandardCharsets.UTF_8)).append(' '));
            text.append('\n');
        }
        AtomicFile.update(file, text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static List<List<String>> read(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(" ", -1)))
                .map(words -> words.subList(0, words.size() - 1).stream()
                        .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                        .toList())
                .toList();
    }
}
