package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.ScratchFolder;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.spi.ActorIndex;
import dev.rewind.transformer.spi.StandaloneBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rewind compile}. */
@Command(name = "compile", description = "Compile Java sources into classes that are ready to run on every engine.")
public final class CompileCommand implements Subcommand {
    @Mixin
    private BuildOptions options = new BuildOptions();

    @Override
    public Integer call() throws IOException {
        Settings settings = options.settings();
        List<Path> sources = options.sources();
        try (ScratchFolder scratch = ScratchFolder.create()) {
            StandaloneBuild build = new StandaloneBuild(sources, settings, scratch.path());
            List<Problem> problems = build.run(true);
            if (!Problem.anyError(problems)) {
                build.copyTo(options.output(), options.overwrites());
                ActorIndex actors = ActorIndex.of(build.classes(), settings.classpath());
                actors.addTo(options.output());
                options.describe(actors.under(settings.prefix()));
            }
            return ProblemReport.print(problems);
        }
    }
}
