package dev.rewind.cli.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Checks that a command's outputs overwrite neither its input nor each other. */
public final class OutputFiles {
    public static final Path STANDARD_OUTPUT = Path.of("-");

    private OutputFiles() {}

    public static void requireDistinct(CommandSpec command, Path input, List<Path> outputs) throws IOException {
        for (Path output : outputs) {
            if (isSame(output, input)) {
                throw new ParameterException(command.commandLine(), output + " is an input; name another file");
            }
        }
        requireDistinct(command, outputs);
    }

    /** For a command that has no input. */
    public static void requireDistinct(CommandSpec command, List<Path> outputs) throws IOException {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            for (Path other : outputs.subList(0, i)) {
                if (isSame(output, other)) {
                    throw new ParameterException(
                            command.commandLine(), "two options write to " + output + "; give each its own file");
                }
            }
        }
    }

    private static boolean isSame(Path a, Path b) throws IOException {
        if (Files.exists(a) && Files.exists(b)) {
            return Files.isRegularFile(a) && Files.isSameFile(a, b);
        }
        return a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
    }
}
