package dev.rewind.maven;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Checks that no compiled store bypasses the journal, after any other tool has had its turn with the classes. */
@Mojo(
        name = "audit",
        defaultPhase = LifecyclePhase.PREPARE_PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class AuditMojo extends RewindMojo {
    @Override
    List<Problem> run() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        return Transformer.audit(classes(), paths(project().getCompileClasspathElements()), untracked());
    }
}
