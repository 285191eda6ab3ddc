package dev.rewind.transformer.spi;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.source.Javac;
import dev.rewind.transformer.internal.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A whole build where there is no build tool: compiles some files, and then runs a {@link ModuleBuild} on them. */
public final class StandaloneBuild {
    private final List<Path> files;
    private final Settings settings;
    private final Path classes;
    private final Path work;
    private final List<SourceText> sources = new ArrayList<>();

    /** Prepares a build in a scratch folder, which has to be empty. The classes get all debugging information. */
    public StandaloneBuild(List<Path> files, Settings settings, Path scratch) {
        this.files = List.copyOf(files);
        this.classes = scratch.resolve("classes");
        this.work = scratch.resolve("main");
        this.settings = new Settings(
                Stream.concat(Stream.of(classes), settings.classpath().stream()).toList(),
                settings.prefix(),
                settings.lenient(),
                settings.encoding(),
                Stream.concat(Stream.of("-g"), settings.compilerOptions().stream())
                        .toList(),
                settings.untracked());
    }

    /** The folder of the built classes. They are of use only if no problem was an error. */
    public Path classes() {
        return classes;
    }

    /**
     * Builds, once. Each problem that has a line names its source file as that was given.
     *
     * @param allIfNoneIsFound whether to transform every file where none has a process, an actor or an annotated class
     */
    public List<Problem> run(boolean allIfNoneIsFound) throws IOException {
        Files.createDirectories(classes);
        List<Problem> problems = compile();
        if (Problem.anyError(problems)) {
            return problems;
        }
        ModuleBuild.Outcome outcome = transform(List.of());
        if (allIfNoneIsFound && outcome.files() == 0 && !Problem.anyError(outcome.problems())) {
            outcome = transform(List.of("**"));
        }
        return outcome.problems().stream().map(this::inItsSource).toList();
    }

    /** Copies the built classes into a folder of packages, each whole or not at all. Other files there stay. */
    public void copyTo(Path folder, boolean overwrite) throws IOException {
        for (Path file : builtFiles()) {
            Path target = folder.resolve(classes.relativize(file));
            if (overwrite || !Files.exists(target)) {
                AtomicFile.update(target, Files.readAllBytes(file));
            }
        }
    }

    /** All files under {@link #classes}, sorted. */
    public List<Path> builtFiles() throws IOException {
        try (Stream<Path> walk = Files.walk(classes)) {
            return walk.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private List<Problem> compile() throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (Path file : files) {
            sources.add(SourceText.read(file, settings.encoding(), problems));
        }
        if (Problem.anyError(problems)) {
            return problems;
        }
        List<Path> classpath = Pipeline.withRuntime(settings.classpath());
        boolean lombok = Pipeline.usesLombok(files, settings);
        try (Javac javac = new Javac(sources, classpath, settings.compilerOptions(), lombok)) {
            javac.analyze();
            if (javac.problems().isEmpty()) {
                for (Map.Entry<String, byte[]> type : javac.generate().entrySet()) {
                    AtomicFile.update(classes.resolve(type.getKey().replace('.', '/') + ".class"), type.getValue());
                }
            }
            return javac.problems();
        }
    }

    private ModuleBuild.Outcome transform(List<String> includes) throws IOException {
        ModuleBuild.Sources all = new ModuleBuild.Sources(files, List.of(), List.of());
        return new ModuleBuild(all, includes, List.of(), classes, work, settings).run();
    }

    /** The later steps name a rewritten source, or know only what a class file says of its source. The lines agree. */
    private Problem inItsSource(Problem problem) {
        Path named = Path.of(problem.file());
        if (problem.line() == 0 || files.contains(named)) {
            return problem;
        }
        Path rewritten = work.resolve("sources");
        Path inPackage = named.startsWith(rewritten) ? rewritten.relativize(named) : named;
        List<SourceText> found = endingIn(inPackage);
        if (found.isEmpty()) {
            found = endingIn(Path.of(String.valueOf(named.getFileName())));
        }
        if (found.size() != 1) {
            return problem;
        }
        SourceText source = found.get(0);
        String line =
                source.text().lines().skip(problem.line() - 1L).findFirst().orElse("");
        return new Problem(
                problem.error(),
                source.path().toString(),
                problem.line(),
                problem.tag(),
                problem.message(),
                line.strip(),
                problem.remedy());
    }

    private List<SourceText> endingIn(Path end) {
        return sources.stream().filter(source -> source.path().endsWith(end)).toList();
    }
}
