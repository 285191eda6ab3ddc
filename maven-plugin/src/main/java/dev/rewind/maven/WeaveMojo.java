package dev.rewind.maven;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Puts reversible copies of some dependencies' classes among the module's own, where they come first. */
@Mojo(
        name = "weave",
        defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class WeaveMojo extends RewindMojo {
    /** The dependencies to weave, each as {@code groupId:artifactId}. */
    @Parameter(property = "rewind.libraries")
    private List<String> libraries = new ArrayList<>();

    @Override
    List<Problem> run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        List<Path> jars = new ArrayList<>();
        for (String name : libraries) {
            List<Path> found = project().getArtifacts().stream()
                    .filter(each -> name.strip().equals(each.getGroupId() + ":" + each.getArtifactId()))
                    .map(each -> each.getFile().toPath())
                    .toList();
            if (found.isEmpty()) {
                throw new MojoFailureException(
                        name + " is not a compile dependency of " + project().getArtifactId()
                                + ": name a library as groupId:artifactId, and add it to <dependencies>");
            }
            jars.addAll(found);
        }
        List<Path> classpath = paths(project().getCompileClasspathElements()).stream()
                .filter(entry -> !entry.equals(classes()))
                .toList();
        return Transformer.weaveInto(classes(), jars, classpath, work("weave"), untracked());
    }
}
