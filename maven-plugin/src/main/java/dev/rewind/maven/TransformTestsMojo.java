package dev.rewind.maven;

import dev.rewind.transformer.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Does for the test sources what the transform goal does for the main ones. */
@Mojo(
        name = "transform-tests",
        defaultPhase = LifecyclePhase.PROCESS_TEST_CLASSES,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class TransformTestsMojo extends SourcesMojo {
    @Override
    List<Problem> run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        return transform(
                project().getTestCompileSourceRoots(),
                project().getTestClasspathElements(),
                Path.of(project().getBuild().getTestOutputDirectory()),
                true);
    }
}
