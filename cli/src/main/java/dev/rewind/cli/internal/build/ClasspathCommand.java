package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.Subcommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rewind classpath}. */
@Command(name = "classpath", description = "Print the class path that transformed code needs.")
public final class ClasspathCommand implements Subcommand {
    @Option(
            names = "--full",
            description =
                    "Add the actors, reports and sweeps, and the libraries that they use. Writing an actor needs it.")
    private boolean full;

    @Override
    public Integer call() throws IOException {
        List<Path> entries = full ? ClassPaths.full() : ClassPaths.rewind();
        System.out.println(entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        return 0;
    }
}
