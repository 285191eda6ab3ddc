package dev.rewind.gradle;

import dev.rewind.config.LibraryDescription;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformer;
import dev.rewind.transformer.spi.ActorIndex;
import dev.rewind.transformer.spi.ForkedBuild;
import dev.rewind.transformer.spi.JavacOptions;
import dev.rewind.transformer.spi.ModuleBuild;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gradle.api.Action;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.compile.CompileOptions;
import org.gradle.api.tasks.compile.JavaCompile;

/** What follows javac: weaves libraries, transforms the sources, and registers the actors. */
final class TransformAction implements Action<Task> {
    private final RewindExtension rewind;
    private final FileCollection roots;
    private final FileCollection libraries;
    private final Provider<File> work;
    private final String libraryName;

    TransformAction(
            RewindExtension rewind,
            FileCollection roots,
            FileCollection libraries,
            Provider<File> work,
            String libraryName) {
        this.rewind = rewind;
        this.roots = roots;
        this.libraries = libraries;
        this.work = work;
        this.libraryName = libraryName;
    }

    @Override
    public void execute(Task task) {
        List<Problem> problems;
        try {
            problems = build((JavaCompile) task);
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new GradleException(String.valueOf(e.getMessage()), e);
        }
        for (Problem problem : problems) {
            task.getLogger().log(problem.error() ? LogLevel.ERROR : LogLevel.WARN, "{}", problem);
        }
        long errors = problems.stream().filter(Problem::error).count();
        if (errors > 0) {
            throw new GradleException(
                    "Rewind found " + errors + (errors == 1 ? " error" : " errors") + ", listed above");
        }
    }

    private List<Problem> build(JavaCompile compile) throws IOException {
        Path classes = compile.getDestinationDirectory().get().getAsFile().toPath();
        Path folder = work.get().toPath();
        List<Path> dependencies = paths(compile.getClasspath());
        Settings settings = settings(compile, classes, dependencies);
        List<Problem> problems = new ArrayList<>(Transformer.weaveInto(
                classes, paths(libraries), dependencies, folder.resolve("weave"), settings.untracked()));
        if (Problem.anyError(problems)) {
            return problems;
        }
        ModuleBuild build = new ModuleBuild(
                sources(compile),
                rewind.getIncludes().get(),
                rewind.getExcludes().get(),
                classes,
                folder.resolve("transform"),
                settings);
        File jdk = compile.getJavaCompiler()
                .get()
                .getMetadata()
                .getInstallationPath()
                .getAsFile();
        boolean isOwn = jdk.getCanonicalFile().equals(new File(System.getProperty("java.home")).getCanonicalFile());
        problems.addAll(
                (isOwn ? build.run() : ForkedBuild.run(build, jdk.toPath().resolve("bin/java"))).problems());
        if (!Problem.anyError(problems)) {
            ActorIndex actors = ActorIndex.of(classes, settings.classpath());
            actors.register(classes);
            if (!actors.names().isEmpty()) {
                LibraryDescription.of(libraryName, actors.under(settings.prefix()), settings.prefix())
                        .write(classes.resolve("META-INF/rewind/library.xml"));
            }
        }
        return problems;
    }

    /** The files that javac was given or generated. Gradle's filters may be code, so what they left out is listed. */
    private ModuleBuild.Sources sources(JavaCompile compile) {
        List<Path> folders = new ArrayList<>(paths(roots));
        List<String> leftOut = new ArrayList<>();
        Set<File> given = compile.getSource().getFiles();
        roots.getAsFileTree().visit(each -> {
            if (each.getName().endsWith(".java") && !given.contains(each.getFile())) {
                leftOut.add(each.getPath());
            }
        });
        List<Path> elsewhere = given.stream()
                .map(File::toPath)
                .filter(file -> folders.stream().noneMatch(file::startsWith) && !file.endsWith("module-info.java"))
                .toList();
        folders.addAll(elsewhere);
        File generated = compile.getOptions()
                .getGeneratedSourceOutputDirectory()
                .getAsFile()
                .getOrNull();
        if (generated != null) {
            folders.add(generated.toPath());
        }
        return new ModuleBuild.Sources(folders, List.of(), leftOut);
    }

    private Settings settings(JavaCompile compile, Path classes, List<Path> dependencies) {
        CompileOptions given = compile.getOptions();
        List<String> options = new ArrayList<>(List.of(given.isDebug() ? "-g" : "-g:source,lines"));
        List<String> arguments = given.getAllCompilerArgs();
        int named = arguments.indexOf("--release");
        String release = given.getRelease().isPresent()
                ? given.getRelease().get().toString()
                : named >= 0 && named + 1 < arguments.size() ? arguments.get(named + 1) : "";
        options.addAll(
                release.isEmpty()
                        ? List.of(
                                "-source", JavacOptions.level(compile.getSourceCompatibility()),
                                "-target", JavacOptions.level(compile.getTargetCompatibility()))
                        : List.of("--release", JavacOptions.level(release)));
        options.addAll(JavacOptions.keptFrom(arguments));
        List<Path> classpath = new ArrayList<>(List.of(classes));
        classpath.addAll(dependencies);
        String encoding = given.getEncoding();
        return new Settings(
                classpath,
                rewind.getPrefix().get(),
                rewind.getLenient().get(),
                encoding == null ? Charset.defaultCharset() : Charset.forName(encoding),
                options,
                rewind.getUntracked().get());
    }

    private static List<Path> paths(FileCollection files) {
        return files.getFiles().stream().map(File::toPath).toList();
    }
}
