package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind weave}. */
@Command(name = "weave", description = "Write a reversible copy of a compiled jar.")
public final class WeaveCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "JAR", description = "The library.")
    private Path jar = Path.of("");

    @Option(
            names = {"--output", "-o"},
            required = true,
            paramLabel = "OUT.jar",
            description = "The file to write, or - for standard output.")
    private Path output = Path.of("");

    @Option(
            names = {"--classpath", "-classpath", "-cp"},
            paramLabel = "CP",
            description = "The libraries that it uses; woven ones, if it extends their classes.")
    private List<String> classpath = new ArrayList<>();

    @Mixin
    private UntrackedOption untracked = new UntrackedOption();

    @Override
    public Integer call() throws IOException {
        OutputFiles.requireDistinct(command, jar, List.of(output));
        if (!output.toString().equals("-")) {
            return weave(output);
        }
        Path scratch = Files.createTempFile("rewind", ".jar");
        try {
            int status = weave(scratch);
            Files.copy(scratch, System.out);
            System.out.flush();
            return status;
        } finally {
            Files.delete(scratch);
        }
    }

    private int weave(Path target) throws IOException {
        return ProblemReport.print(Transformer.weave(jar, target, ClassPaths.parse(classpath), untracked.packages()));
    }
}
