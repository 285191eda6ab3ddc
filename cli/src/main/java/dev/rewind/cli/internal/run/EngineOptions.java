package dev.rewind.cli.internal.run;

import dev.rewind.cli.internal.cluster.ClusterOptions;
import dev.rewind.cluster.spi.Caller;
import dev.rewind.engine.Engine;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose an engine; a picocli mixin. */
public final class EngineOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "sequential, optimistic or verify. Default: optimistic with --threads, --stress,"
                    + " --nodes or --cluster, else sequential.")
    private Engine.@Nullable Kind kind;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads on each node. Default: one for each core.")
    private @Nullable Integer threads;

    @Option(
            names = "--stress",
            paramLabel = "SEED",
            description = "For tests: scatter the processes, and delay messages at random to force rollbacks.")
    private @Nullable Long stress;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    /** Starts or joins the other nodes, if the options ask for any. */
    @Nullable
    Caller connect() throws IOException, InterruptedException {
        return cluster.connect();
    }

    /** The engine that the options ask for. */
    public Engine engine() {
        if (kind == Engine.Kind.OPTIMISTIC
                || (kind == null && (threads != null || stress != null || cluster.areGiven()))) {
            try {
                Engine usual = cluster.areGiven() && stress == null
                        ? Engine.optimistic(cluster.usualThreads())
                        : Engine.optimistic();
                Engine engine = threads == null ? usual : Engine.optimistic(threads);
                return stress == null ? engine : Engine.stressed(engine.threads(), stress);
            } catch (IllegalArgumentException e) {
                throw new ParameterException(command.commandLine(), "--" + e.getMessage());
            }
        }
        if (stress != null) {
            throw new ParameterException(command.commandLine(), "--stress needs --engine optimistic");
        }
        if (cluster.areGiven()) {
            throw new ParameterException(command.commandLine(), "several nodes need --engine optimistic");
        }
        return kind == Engine.Kind.VERIFY ? Engine.verifying() : Engine.sequential();
    }
}
