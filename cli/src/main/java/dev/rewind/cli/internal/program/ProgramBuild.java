package dev.rewind.cli.internal.program;

import dev.rewind.cli.internal.build.ProblemReport;
import dev.rewind.cli.internal.command.ScratchFolder;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.spi.ActorIndex;
import dev.rewind.transformer.spi.StandaloneBuild;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds a program into the cache. That takes a JVM of its own: in the program's, the JIT compiler would be busy with
 * javac for the first seconds of the run, and would have tuned the JDK's methods to javac's use of them.
 */
public final class ProgramBuild {
    /** The manifest's list of the classes that may have the main method, in the order in which to try them. */
    static final Attributes.Name CLASSES = new Attributes.Name("Top-Level-Classes");

    private final Path file;
    private final Settings settings;
    private final Map<String, byte[]> sources = new LinkedHashMap<>();
    private byte[] jar = {};

    ProgramBuild(Path file, Settings settings) {
        this.file = file;
        this.settings = settings;
    }

    /** Builds, and returns the program's jar, or else nothing once the errors are printed. */
    static Optional<Path> fork(Path file, Settings settings, ProgramCache cache)
            throws IOException, InterruptedException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path reply = scratch.path().resolve("reply");
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ProgramBuild.class.getName(),
                            file.toString(),
                            reply.toString(),
                            cache.folder().toString(),
                            cache.tools(),
                            join(settings.classpath()),
                            String.valueOf(settings.lenient()),
                            settings.encoding().name(),
                            join(settings.compilerOptions()),
                            join(settings.untracked()))
                    .redirectErrorStream(true)
                    .start();
            try {
                process.getInputStream().transferTo(System.err);
                return process.waitFor() == 0
                        ? Optional.of(cache.folder().resolve(Files.readString(reply)))
                        : Optional.empty();
            } finally {
                process.destroy();
            }
        }
    }

    private static String join(List<?> words) {
        return words.stream().map(Object::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static List<String> split(String joined) {
        return joined.isEmpty() ? List.of() : List.of(joined.split(File.pathSeparator, -1));
    }

    /** The other JVM, which takes the arguments that {@link #fork} gives it. */
    public static void main(String[] args) {
        Settings settings = new Settings(
                split(args[4]).stream().map(Path::of).toList(),
                "",
                Boolean.parseBoolean(args[5]),
                Charset.forName(args[6]),
                split(args[7]),
                split(args[8]));
        ProgramCache cache = new ProgramCache(Path.of(args[2]), args[3]);
        System.exit(new ProgramBuild(Path.of(args[0]), settings).into(cache, Path.of(args[1])));
    }

    /** Builds in this JVM, writes the name of the jar to a file, and returns the exit code. */
    int into(ProgramCache cache, Path reply) {
        try {
            ProgramSources main = ProgramSources.of(file, settings);
            // Alone first, so that a model in the same folder cannot hide a class that this one imports with a star.
            List<Problem> problems = build(main, Set.of());
            if (problems.stream().anyMatch(problem -> problem.tag().equals("compile"))) {
                Set<String> neighbours = main.neighbours(file, settings);
                problems = neighbours.isEmpty() ? problems : build(main, neighbours);
            }
            if (!Problem.anyError(problems)) {
                Files.writeString(
                        reply, String.valueOf(cache.store(sources, jar).getFileName()));
            }
            return ProblemReport.print(problems);
        } catch (IOException failure) {
            System.err.println("rewind: error: " + failure.getMessage());
            return 1;
        }
    }

    /** Builds from copies, so that the cache's key is what was built even if a file is saved meanwhile. */
    private List<Problem> build(ProgramSources main, Set<String> neighbours) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path folder =
                    scratch.path().resolve("source").resolve(main.packageName().replace('.', '/'));
            Map<String, String> originals = new LinkedHashMap<>();
            String own = String.valueOf(file.getFileName());
            for (String name :
                    Stream.concat(Stream.of(own), neighbours.stream()).toList()) {
                Path original = file.resolveSibling(name);
                byte[] content = Files.readAllBytes(original);
                Path copy = folder.resolve(name.equals(own) ? main.fileName() : name)
                        .normalize();
                Files.createDirectories(copy.resolveSibling(""));
                Files.write(copy, content);
                sources.put(name, content);
                originals.put(copy.toString(), original.toString());
            }
            StandaloneBuild build = new StandaloneBuild(
                    originals.keySet().stream().map(Path::of).toList(),
                    settings,
                    scratch.path().resolve("build"));
            List<Problem> problems = new ArrayList<>();
            for (Problem each : build.run(false)) {
                String place = originals.getOrDefault(each.file(), each.file());
                problems.add(new Problem(
                        each.error(), place, each.line(), each.tag(), each.message(), each.excerpt(), each.remedy()));
            }
            if (!Problem.anyError(problems)) {
                ActorIndex.of(build.classes(), settings.classpath()).register(build.classes());
                jar = pack(build, main.classes());
            }
            return problems;
        }
    }

    private static byte[] pack(StandaloneBuild build, List<String> classes) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(CLASSES, String.join(" ", classes));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes, manifest)) {
            for (Path built : build.builtFiles()) {
                out.putNextEntry(new JarEntry(
                        build.classes().relativize(built).toString().replace('\\', '/')));
                Files.copy(built, out);
            }
        }
        return bytes.toByteArray();
    }
}
