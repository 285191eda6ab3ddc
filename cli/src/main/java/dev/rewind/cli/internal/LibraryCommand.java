package dev.rewind.cli.internal;

import dev.rewind.config.InputException;
import dev.rewind.config.LibraryDescription;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rewind library}. */
@Command(
        name = "library",
        description = "Writes the MoML library that holds only the given actors, as backtracking ones.")
public final class LibraryCommand implements Subcommand {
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
        try {
            LibraryDescription library =
                    LibraryDescription.filter(entry, root, LibraryDescription.readClassList(classes), prefix, excluded);
            if (output.toString().equals("-")) {
                System.out.writeBytes(library.toXml().getBytes(StandardCharsets.UTF_8));
                System.out.flush();
            } else {
                library.write(output);
            }
            return 0;
        } catch (InputException fault) {
            System.err.println(fault.getMessage());
            return 1;
        }
    }
}
