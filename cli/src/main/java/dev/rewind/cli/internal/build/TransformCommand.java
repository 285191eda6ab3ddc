package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformation;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rewind transform}. */
@Command(name = "transform", description = "Rewrite Java sources into Rollbackable classes.")
public final class TransformCommand implements Subcommand {
    @Mixin
    private BuildOptions options = new BuildOptions();

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings();
        Transformation result = Transformer.transform(options.sources(), settings);
        if (!Problem.anyError(result.problems())) {
            result.writeTo(options.output(), settings.encoding(), options.overwrites());
            options.describe(result.outputs().stream()
                    .flatMap(each -> each.classes().stream())
                    .toList());
        }
        return ProblemReport.print(result.problems());
    }
}
