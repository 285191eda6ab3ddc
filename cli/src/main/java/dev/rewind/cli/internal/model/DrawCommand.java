package dev.rewind.cli.internal.model;

import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.config.spi.AtomicFile;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.report.Diagram;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind draw}. */
@Command(name = "draw", description = "Draw a Ptolemy II model as SVG.", sortOptions = false)
public final class DrawCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "MODEL.xml", description = "The model or class, in MoML.")
    private Path file = Path.of("");

    @Option(names = "--output", paramLabel = "OUT.svg", description = "The picture; - for standard output.")
    private @Nullable Path output;

    @Option(names = "--inside", paramLabel = "NAME", description = "Draw the inside of a composite, such as A or A.B.")
    private @Nullable String inside;

    @Option(names = "--layout", description = "Lay the model out afresh. Wireless nodes stay in place.")
    private boolean layout;

    @Option(
            names = "--save",
            paramLabel = "OUT.xml",
            description = "Write the model with the locations and layout hints of the picture.")
    private @Nullable Path save;

    @Mixin
    private ModelOptions places = new ModelOptions();

    @Override
    public Integer call() throws IOException {
        if (output == null && save == null) {
            throw new ParameterException(command.commandLine(), "give --output, --save, or both");
        }
        if (output != null) {
            if (output.toString().matches("(?i).*\\.(png|jpe?g|gif|pdf)")) {
                throw new ParameterException(
                        command.commandLine(),
                        "the picture is SVG, so " + output + " would not open; name a .svg file");
            }
            // The layout may be saved into the model's own file.
            OutputFiles.requireDistinct(command, file, List.of(output));
            OutputFiles.requireDistinct(command, save == null ? file : save, List.of(output));
        }
        try (URLClassLoader loader = places.loader()) {
            Model model = places.model(file, loader);
            Diagram diagram = layout ? Diagram.of(model).laidOut() : Diagram.of(model);
            if (output != null) {
                AtomicFile.write(output, inside == null ? diagram.svg() : diagram.svg(inside));
            }
            if (save != null) {
                AtomicFile.write(save, diagram.moml());
            }
            return 0;
        } catch (ModelException fault) {
            System.err.println(fault.getMessage());
            return 1;
        }
    }
}
