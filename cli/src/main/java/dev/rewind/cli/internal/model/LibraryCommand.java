package dev.rewind.cli.internal.model;

import dev.rewind.cli.internal.command.Folders;
import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.config.LibraryDescription;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind library}. */
@Command(
        name = "library",
        description = "Write the MoML library that holds only the given actors, as backtracking ones.")
public final class LibraryCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "ENTRY.xml", description = "The file at the top of the library tree.")
    private Path entry = Path.of("");

    @Option(names = "--classes", required = true, paramLabel = "FILE", description = "The classes to keep, one a line.")
    private Path classes = Path.of("");

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "Where included files are sought first. Default: the working directory.")
    private Path root = Path.of("");

    @Option(
            names = "--prefix",
            paramLabel = "PACKAGE",
            description = "Goes before each kept class name. Default: ${DEFAULT-VALUE}.")
    private String prefix = LibraryDescription.DEFAULT_PREFIX;

    @Option(names = "--exclude", paramLabel = "FILE", description = "An included file to skip.")
    private List<String> excluded = new ArrayList<>();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "OUT.xml",
            description = "The file to write, or - for standard output.")
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException {
        OutputFiles.requireDistinct(command, entry, List.of(output));
        OutputFiles.requireDistinct(command, classes, List.of(output));
        Folders.require(root);
        LibraryDescription library =
                LibraryDescription.filter(entry, root, LibraryDescription.readClassList(classes), prefix, excluded);
        library.write(output);
        return 0;
    }
}
