package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rewind audit}. */
@Command(name = "audit", description = "Check that no compiled store bypasses the journal.")
public final class AuditCommand implements Subcommand {
    @Parameters(paramLabel = "CLASSES", description = "A folder or jar of transformed, compiled classes.")
    private Path classes = Path.of("");

    @Option(
            names = {"--classpath", "-classpath", "-cp"},
            paramLabel = "CP",
            description = "What the classes were compiled against.")
    private List<String> classpath = new ArrayList<>();

    @Mixin
    private UntrackedOption untracked = new UntrackedOption();

    @Override
    public Integer call() throws IOException {
        return ProblemReport.print(Transformer.audit(classes, ClassPaths.parse(classpath), untracked.packages()));
    }
}
