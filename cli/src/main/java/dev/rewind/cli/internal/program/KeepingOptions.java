package dev.rewind.cli.internal.program;

import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.run.EventTrace;
import dev.rewind.cli.internal.run.SnapshotOptions;
import dev.rewind.cli.internal.run.Terminal;
import dev.rewind.engine.spi.Keeping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that give a program's first simulation snapshots and a trace, whatever its engine; a picocli mixin. */
final class KeepingOptions {
    /** Runs a program, and returns its exit code. */
    interface Launch {
        int run() throws IOException;
    }

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(names = "--trace", paramLabel = "OUT.csv", description = EventTrace.DESCRIPTION)
    private @Nullable Path trace;

    @Mixin
    private SnapshotOptions snapshots = new SnapshotOptions();

    /** Launches a program with them. Ctrl-C then interrupts its run, so that a last snapshot is written. */
    @SuppressWarnings("try") // The terminal only has to be open.
    int around(Path file, List<String> arguments, Launch launch) throws IOException {
        Keeping keeping = snapshots.keeping();
        if (!keeping.hasFile() && trace == null) {
            return launch.run();
        }
        OutputFiles.requireDistinct(
                command,
                file,
                Stream.concat(snapshots.files().stream(), Stream.ofNullable(trace))
                        .toList());
        try (Terminal terminal = Terminal.open(Double.POSITIVE_INFINITY, snapshots::isWriting);
                EventTrace events = trace == null ? null : new EventTrace(trace)) {
            (events == null ? keeping : keeping.tracing(events))
                    .builtFrom(Stream.concat(Stream.of(ProgramCommand.RECIPE, file.toString()), arguments.stream())
                            .toList())
                    .impose();
            int code = launch.run();
            if (Keeping.takeImposed() != null && code == 0) {
                throw new IOException(file + " ran no Simulation, so there is no snapshot or trace of one");
            }
            // A trace up to a failure is of use, but one of a refused snapshot would replace a longer one.
            if (events != null && (code == 0 || (!events.isEmpty() && keeping.resume() == null))) {
                events.keep();
            }
            return code;
        }
    }
}
