package dev.rewind.cli.internal.cluster;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.cluster.spi.Endpoint;
import dev.rewind.cluster.spi.StandingNode;
import java.io.IOException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code rewind node}. */
@Command(name = "node", description = "Start a node that --cluster can use.", sortOptions = false)
public final class NodeCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(
            names = "--listen",
            paramLabel = "HOST:PORT",
            description = "Where to listen. Default: 127.0.0.1:" + Endpoint.USUAL_PORT
                    + ". Port 0 is any free one. An address that is not loopback needs --keystore.")
    private String listen = "";

    @Option(
            names = {"--join", "--cluster"},
            paramLabel = "HOST:PORT",
            description = "A node whose cluster to join.")
    private @Nullable String seed;

    @Option(names = "--classpath", paramLabel = "CP", description = "Jars and folders with actors and programs.")
    private List<String> classpath = new ArrayList<>();

    @Mixin
    private TlsOption tls = new TlsOption();

    @Override
    public Integer call() throws IOException, InterruptedException {
        ClusterOptions.requirePekko();
        try (URLClassLoader loader = ClassPaths.loader(classpath)) {
            StandingNode.serve(
                    Endpoint.parse(listen, Endpoint.USUAL_PORT),
                    seed == null ? null : Endpoint.parse(seed, Endpoint.USUAL_PORT),
                    tls.context(),
                    loader,
                    address -> System.out.println("listening on " + address));
            return 0;
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }
}
