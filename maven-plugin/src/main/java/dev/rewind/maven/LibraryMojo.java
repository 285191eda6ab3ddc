package dev.rewind.maven;

import dev.rewind.config.InputException;
import dev.rewind.config.LibraryDescription;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.spi.ActorIndex;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;

/** Writes the MoML library of the module's actors, and registers them so that a run finds them on its class path. */
@Mojo(
        name = "library",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class LibraryMojo extends RewindMojo {
    /** The description to write. */
    @Parameter(defaultValue = "${project.build.outputDirectory}/META-INF/rewind/library.xml")
    private File output;

    /** The name of the library. */
    @Parameter(defaultValue = "${project.artifactId}")
    private String libraryName;

    /** The file at the top of an existing library tree. With it, the description is that tree, filtered. */
    @Parameter
    private @Nullable File entry;

    /** Where the tree's included files are sought first. */
    @Parameter(defaultValue = "${project.basedir}")
    private File root;

    /** Included files of the tree to skip. */
    @Parameter
    private List<String> excludedFiles = new ArrayList<>();

    /** A file with the names of the classes to describe, one a line, in place of the module's actors. */
    @Parameter
    private @Nullable File classList;

    /** The package that the classes have been put under. A tree, or a class list, names them without it. */
    @Parameter(property = "rewind.prefix")
    private @Nullable String prefix;

    @Override
    List<Problem> run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        ActorIndex actors = ActorIndex.of(classes(), paths(project().getCompileClasspathElements()));
        actors.register(classes());
        String moved = prefix == null ? "" : prefix.replaceFirst("\\.?$", ".");
        try {
            List<String> names =
                    classList != null ? LibraryDescription.readClassList(classList.toPath()) : actors.under(moved);
            LibraryDescription library = entry == null
                    ? LibraryDescription.of(libraryName, names, moved)
                    : LibraryDescription.filter(entry.toPath(), root.toPath(), names, moved, excludedFiles);
            Path file = output.toPath();
            if (!Files.isRegularFile(file) || !Files.readString(file).equals(library.toXml())) {
                Files.createDirectories(file.toAbsolutePath().getParent());
                library.write(file);
            }
            getLog().info("Described " + names.size() + (names.size() == 1 ? " actor in " : " actors in ") + file);
        } catch (InputException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
        return List.of();
    }
}
