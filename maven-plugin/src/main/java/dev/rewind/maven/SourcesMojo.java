package dev.rewind.maven;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.spi.ForkedBuild;
import dev.rewind.transformer.spi.ModuleBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** What the goals that transform sources share. */
abstract class SourcesMojo extends RewindMojo {
    /**
     * Source files to transform besides the models, actors and annotated classes that are found, such as {@code
     * com/acme/board/**}. The state that they reach is transformed too.
     */
    @Parameter
    private List<String> includes = new ArrayList<>();

    /** Source files to leave alone in any case. */
    @Parameter
    private List<String> excludes = new ArrayList<>();

    /** Puts the transformed classes beside the originals, under this package, and not in their place. */
    @Parameter(property = "rewind.prefix")
    private @Nullable String prefix;

    /** Turns refusals into warnings. */
    @Parameter(property = "rewind.lenient", defaultValue = "false")
    private boolean lenient;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    @SuppressWarnings("NullAway.Init") // Maven sets it.
    private MavenSession session;

    @Component
    @SuppressWarnings({"NullAway.Init", "deprecation"}) // Maven sets it, and Maven 3.8 knows no other way to ask.
    private ToolchainManager toolchains;

    final List<Problem> transform(List<String> roots, List<String> classpath, Path classes, boolean tests)
            throws IOException, MojoFailureException {
        CompilerSettings compiler =
                new CompilerSettings(project(), session.getUserProperties(), session.getSystemProperties(), tests);
        if (compiler.skipsTests()) {
            getLog().info("Not transforming test sources, which were not compiled");
            return List.of();
        }
        Settings settings;
        try {
            settings = new Settings(
                    paths(classpath),
                    prefix == null ? "" : prefix,
                    lenient,
                    compiler.encoding(),
                    compiler.options(),
                    untracked());
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
        ModuleBuild build = new ModuleBuild(
                compiler.sources(paths(roots)), includes, excludes, classes, work(tests ? "test" : "main"), settings);
        Optional<Path> java = toolchainJava(compiler);
        java.ifPresent(path -> getLog().info("Transforming with the toolchain's " + path));
        ModuleBuild.Outcome outcome = java.isPresent() ? ForkedBuild.run(build, java.get()) : build.run();
        if (outcome.upToDate()) {
            getLog().info("Nothing to transform: all classes are up to date");
        } else if (!Problem.anyError(outcome.problems())) {
            getLog().info("Transformed " + outcome.files() + (outcome.files() == 1 ? " source file" : " source files"));
        }
        return outcome.problems();
    }

    /** The JDK that compiled the sources, unless that is the one which runs Maven. */
    private Optional<Path> toolchainJava(CompilerSettings compiler) throws IOException {
        Map<String, String> wanted = compiler.toolchain();
        Optional<Toolchain> own = wanted.isEmpty()
                ? Optional.empty()
                : toolchains.getToolchains(session, "jdk", wanted).stream().findFirst();
        Optional<Path> java = own.or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", session)))
                .map(toolchain -> toolchain.findTool("java"))
                .map(Path::of);
        return java.isPresent()
                        && java.get()
                                .toRealPath()
                                .startsWith(
                                        Path.of(System.getProperty("java.home")).toRealPath())
                ? Optional.empty()
                : java;
    }
}
