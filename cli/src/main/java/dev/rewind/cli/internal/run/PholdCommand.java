package dev.rewind.cli.internal.run;

import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.cluster.spi.Caller;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.examples.Phold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the PHOLD benchmark model. */
@Command(name = "phold", description = "Run the PHOLD benchmark model.", showDefaultValues = true, sortOptions = false)
public final class PholdCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(names = "--processes", paramLabel = "N", description = "The number of processes.")
    private int processes = 1024;

    @Option(names = "--events", paramLabel = "E", description = "The events that each process starts with.")
    private int events = 16;

    @Option(names = "--remote", paramLabel = "R", description = "The chance that an event goes to a random process.")
    private double remote = 0.25;

    @Option(names = "--lookahead", paramLabel = "L", description = "The least delay, from 0 to 1. The mean is 1.")
    private double lookahead = 0.1;

    @Option(names = "--work", paramLabel = "W", description = "Rounds of arithmetic in each event.")
    private int work;

    @Option(names = "--end", paramLabel = "T", description = "Handle the events before this time.")
    private double end = 1000;

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private StatsOption stats = new StatsOption();

    @Option(names = "--trace", paramLabel = "OUT.csv", description = EventTrace.DESCRIPTION)
    private @Nullable Path trace;

    @Mixin
    private SnapshotOptions snapshots = new SnapshotOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Engine chosen = engine.engine();
        Keeping keeping = snapshots.keeping().builtFrom(PholdProgram.recipe(arguments()));
        List<Path> outputs = new ArrayList<>(stats.files());
        outputs.addAll(snapshots.files());
        Optional.ofNullable(trace).ifPresent(outputs::add);
        OutputFiles.requireDistinct(command, outputs);
        stats.requireWritable();
        try (Caller caller = engine.connect();
                Terminal terminal = Terminal.open(end, snapshots::isWriting);
                EventTrace events = trace == null ? null : new EventTrace(trace)) {
            Phold.Run run =
                    run(terminal.watch(chosen.keeping(events == null ? keeping : keeping.tracing(events))), caller);
            terminal.runIsOver();
            if (events != null) {
                events.keep();
            }
            Result result = run.result();
            (OutputFiles.STANDARD_OUTPUT.equals(trace) ? System.err : stats.results())
                    .printf("digest %016x%n", run.digest());
            System.err.println(result.summary());
            snapshots.advise(result);
            stats.write(result, run.digest(), Map.of());
            return 0;
        }
    }

    private List<String> arguments() {
        return DoubleStream.of(processes, events, remote, lookahead, work, end)
                .mapToObj(Double::toString)
                .toList();
    }

    private Phold.Run run(Engine chosen, @Nullable Caller caller) {
        List<String> arguments = arguments();
        try {
            PholdProgram program = new PholdProgram();
            return caller == null ? program.run(chosen, arguments) : caller.run(program, chosen, arguments);
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }
}
