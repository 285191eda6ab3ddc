package dev.rewind.maven;

import dev.rewind.transformer.Problem;
import java.io.IOException;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Makes the module's models and actors reversible, with all the state that they reach, and audits the result. */
@Mojo(
        name = "transform",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class TransformMojo extends SourcesMojo {
    @Override
    List<Problem> run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        return transform(project().getCompileSourceRoots(), project().getCompileClasspathElements(), classes(), false);
    }
}
