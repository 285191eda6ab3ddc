package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.config.LibraryDescription;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code transform} and {@code compile} read and write; a picocli mixin. One dash is Ptolemy II's spelling. */
final class BuildOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR|@LIST",
            description = "Java files, folders of them, or lists of either, one a line and relative to the list.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"--output", "-output", "-o"},
            required = true,
            paramLabel = "DIR",
            description = "The root of the packages to write.")
    private Path output = Path.of("");

    @Option(
            names = {"--prefix", "-prefix", "-p"},
            paramLabel = "PACKAGE",
            description = "Move the classes under this package.")
    private String prefix = "";

    @Option(
            names = {"--config", "-config", "-c"},
            paramLabel = "FILE",
            description = "Also write the library description of the classes; - for standard output.")
    private @Nullable Path config;

    @Mixin
    private SourceOptions source = new SourceOptions();

    private boolean overwrite = true;

    @Option(
            names = {"--overwrite", "-overwrite", "-w"},
            description = "Replace files that exist. This is the default.")
    void overwrite(boolean given) {
        overwrite |= given;
    }

    @Option(
            names = {"--no-overwrite", "-nooverwrite", "-nw"},
            description = "Leave files that exist as they are.")
    void keep(boolean given) {
        overwrite &= !given;
    }

    Settings settings() throws IOException {
        return source.settings(prefix);
    }

    /** The Java files, once it is sure that the outputs replace none of them. */
    List<Path> sources() throws IOException {
        if (output.equals(OutputFiles.STANDARD_OUTPUT)) {
            throw new ParameterException(spec.commandLine(), "--output takes a folder, not standard output");
        }
        List<Path> sources = Transformer.sources(inputs, output);
        if (config != null) {
            for (Path file : sources) {
                OutputFiles.requireDistinct(spec, file, List.of(config));
            }
        }
        return sources;
    }

    Path output() {
        return output;
    }

    boolean overwrites() {
        return overwrite;
    }

    /** Writes the library description of some classes, named without the prefix, if one was asked for. */
    void describe(List<String> classes) throws IOException {
        if (config != null && (overwrite || config.equals(OutputFiles.STANDARD_OUTPUT) || !Files.exists(config))) {
            LibraryDescription.of("Backtracking", classes, prefix).write(config);
        }
    }
}
