package dev.rewind.maven;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What all goals share: the skip switch, and how problems reach Maven's log. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class RewindMojo extends AbstractMojo {
    /** Skips the goal. */
    @Parameter(property = "rewind.skip", defaultValue = "false")
    private boolean skip;

    /** Packages of a framework, whose classes may be extended and held, and are neither followed nor restored. */
    @Parameter(property = "rewind.untracked")
    private List<String> untracked = new ArrayList<>();

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    /** Does the goal's work, and returns what was wrong with the input. */
    abstract List<Problem> run() throws IOException, DependencyResolutionRequiredException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || project.getPackaging().equals("pom")) {
            getLog().info("Skipping Rewind");
            return;
        }
        List<Problem> problems;
        try {
            problems = run();
        } catch (NoSuchFileException e) {
            throw new MojoFailureException(e.getFile() + ": error: no such file or folder", e);
        } catch (IOException | UncheckedIOException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
        for (Problem problem : problems) {
            problem.toString().lines().forEach(problem.error() ? getLog()::error : getLog()::warn);
        }
        long errors = problems.stream().filter(Problem::error).count();
        if (errors > 0) {
            throw new MojoFailureException(
                    "Rewind found " + errors + (errors == 1 ? " error" : " errors") + ", listed above");
        }
    }

    final MavenProject project() {
        return project;
    }

    final List<String> untracked() throws MojoFailureException {
        try {
            return new Settings(List.of(), "", false, StandardCharsets.UTF_8, List.of(), untracked).untracked();
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }

    final Path classes() {
        return Path.of(project.getBuild().getOutputDirectory());
    }

    /** A folder in the build directory for what a goal keeps. */
    final Path work(String name) {
        return Path.of(project.getBuild().getDirectory(), "rewind", name);
    }

    static List<Path> paths(List<String> names) {
        return names.stream().map(Path::of).toList();
    }
}
