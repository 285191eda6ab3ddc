package dev.rewind.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

/** {@code rewind classpath}. */
@Command(name = "classpath", description = "Prints the class path that transformed code needs.")
public final class ClasspathCommand implements Subcommand {
    @Override
    public Integer call() throws IOException {
        System.out.println(
                ClassPaths.rewind().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        return 0;
    }
}
