package dev.rewind.cli.internal.cluster;

import dev.rewind.cluster.spi.Caller;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that bring in other nodes; a picocli mixin. The launchers look for the first two, to add Pekko's jars. */
public final class ClusterOptions {
    private static final int MOST_THREADS = 1024;

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(names = "--nodes", paramLabel = "N", description = "Use N JVMs on this machine, counting this one.")
    private @Nullable Integer nodes;

    @Option(names = "--cluster", paramLabel = "HOST:PORT", description = "Also use the nodes of this node's cluster.")
    private @Nullable String address;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "With --cluster: where the nodes reach this JVM. Default: a free port.")
    private @Nullable String listen;

    @Mixin
    private TlsOption tls = new TlsOption();

    public boolean areGiven() {
        return nodes != null || address != null;
    }

    /** The threads for each node if the user names no number: all its cores, which local nodes have to share. */
    public int usualThreads() {
        int cores = Runtime.getRuntime().availableProcessors();
        return address != null ? MOST_THREADS : Math.max(1, cores / Math.max(1, Objects.requireNonNullElse(nodes, 1)));
    }

    /** Starts or joins the nodes. Null if this JVM is to work alone. */
    public @Nullable Caller connect() throws IOException, InterruptedException {
        if (nodes != null && address != null) {
            throw new ParameterException(command.commandLine(), "give --nodes or --cluster, not both");
        }
        if (address == null && (listen != null || tls.isGiven())) {
            throw new ParameterException(command.commandLine(), "--listen and --keystore need --cluster");
        }
        if (address == null && (nodes == null || nodes == 1)) {
            return null;
        }
        requirePekko();
        try {
            return address != null
                    ? Caller.join(address, listen, tls.context())
                    : Caller.local(Objects.requireNonNull(nodes));
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }

    static void requirePekko() throws IOException {
        if (ClusterOptions.class.getResource("/org/apache/pekko/cluster/Cluster.class") == null) {
            throw new IOException("several nodes need the jars in lib/cluster on the class path");
        }
    }
}
