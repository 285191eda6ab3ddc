package dev.rewind.cluster.spi;

import dev.rewind.cluster.Program;
import dev.rewind.cluster.internal.Host;
import dev.rewind.cluster.internal.Job;
import dev.rewind.cluster.internal.LocalNode;
import dev.rewind.cluster.internal.Peer;
import dev.rewind.cluster.internal.Session;
import dev.rewind.cluster.internal.Sweeps;
import dev.rewind.engine.Engine;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import dev.rewind.experiments.spi.ClassChecksums;
import dev.rewind.experiments.spi.RemoteWorkers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** The node on which a user asks for runs. It takes no work from others. */
public final class Caller implements AutoCloseable {
    private static final int MOST_LOCAL_NODES = 64;
    private static final int START_SECONDS = 120;

    private final Host host;
    private final List<Process> children;
    /** Local nodes whose processes have ended, which is known long before Pekko misses them. */
    private final Set<Peer> ended = ConcurrentHashMap.newKeySet();

    private Caller(Host host, List<Process> children) {
        this.host = host;
        this.children = children;
    }

    /** With this many nodes on this machine, counting itself. */
    public static Caller local(int nodes) throws IOException, InterruptedException {
        if (nodes < 1 || nodes > MOST_LOCAL_NODES) {
            throw new IllegalArgumentException("nodes must be from 1 to " + MOST_LOCAL_NODES + ", not " + nodes);
        }
        String secret = "rewind-" + UUID.randomUUID();
        List<Process> children = new ArrayList<>();
        Host host = null;
        try {
            while (children.size() < nodes - 1) {
                children.add(LocalNode.start(secret, children.size()));
            }
            host = new Host(secret, Endpoint.loopback(), null, null, List.of());
            host.join(host.endpoint);
            Caller caller = new Caller(host, children);
            caller.admitChildren();
            return caller;
        } catch (Throwable failure) {
            children.forEach(Process::destroyForcibly);
            if (host != null) {
                host.stop();
            }
            throw failure;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a child's end.
    private void admitChildren() throws IOException, InterruptedException {
        for (Process child : children) {
            LocalNode.tell(child, host.endpoint.toString());
        }
        for (int number = 0; number < children.size(); number++) {
            Process child = children.get(number);
            String role = LocalNode.role(number);
            Host.await(() -> !child.isAlive() || !host.peers(role).isEmpty(), START_SECONDS);
            Peer peer = host.peers(role).stream()
                    .findAny()
                    .orElseThrow(() -> new IOException("[cluster] a local node "
                            + (child.isAlive()
                                    ? "did not start within " + START_SECONDS + " s"
                                    : "ended as it started")));
            child.onExit().thenRun(() -> {
                ended.add(peer);
                host.sessions.lose(
                        peer::equals, "(process " + child.pid() + ") has ended with status " + child.exitValue());
            });
        }
    }

    /** With the cluster of the node at an address. */
    public static Caller join(String address, @Nullable String listen, @Nullable SSLContext tls)
            throws IOException, InterruptedException {
        Endpoint seed = Endpoint.parse(address, Endpoint.USUAL_PORT).guardedBy(tls);
        Endpoint own =
                listen == null ? seed.wayBack() : Endpoint.parse(listen, 0).guardedBy(tls);
        Host.knock(seed, tls);
        Host host = new Host(Host.USUAL_NAME, own, tls, null, List.of());
        try {
            host.join(seed);
            return new Caller(host, List.of());
        } catch (Throwable failure) {
            host.stop();
            throw failure;
        }
    }

    /** An engine that shares out a MoML model, whose actors a loader has. */
    public Engine forModels(Engine engine, ClassLoader loader) {
        return engine.across(new Calling(recipe -> call(Job.Kind.MODEL, engine, recipe, loader), false));
    }

    public <R> R run(Program<R> program, Engine engine, List<String> arguments) {
        Class<?> type = program.getClass();
        ClassChecksums.requireCreatable(type);
        List<String> words =
                Stream.concat(Stream.of(type.getName()), arguments.stream()).toList();
        Network network = new Calling(recipe -> call(Job.Kind.PROGRAM, engine, words, type.getClassLoader()), true);
        return program.run(engine.across(network), arguments);
    }

    public RemoteWorkers forSweeps() {
        return (subject, agenda, threads, crew) -> {
            List<String> words = Stream.concat(Stream.of(subject.fingerprint()), subject.recipe().stream())
                    .toList();
            Session session = call(Job.of(Job.Kind.SWEEP, threads, OptionalLong.empty(), words, subject.loader()));
            try {
                Sweeps.lead(session, agenda, crew);
                return session::close;
            } catch (Throwable failure) {
                session.close();
                throw failure;
            }
        };
    }

    private Session call(Job.Kind kind, Engine engine, List<String> words, ClassLoader loader) {
        try {
            return call(Job.of(kind, engine.threads(), engine.stress(), words, loader));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private Stream<Peer> serving() {
        return host.peers(Host.SERVING).stream().filter(peer -> !ended.contains(peer));
    }

    /** With the nodes that are there now. */
    private Session call(Job job) {
        List<Peer> roster = Stream.concat(Stream.of(host.self()), serving()).toList();
        Session session = host.sessions.call(roster);
        // One that went just now was not yet in the session to be told of.
        List<Peer> still = host.peers(Host.SERVING);
        session.lose(peer -> ended.contains(peer) || !still.contains(peer), "has gone");
        byte[] bytes = job.bytes();
        session.others().forEach(node -> session.send(node, bytes));
        return session;
    }

    @Override
    public void close() {
        if (children.isEmpty()) {
            host.leave();
        } else {
            children.forEach(Process::destroyForcibly);
            children.forEach(child -> child.onExit().join());
            host.stop();
        }
    }

    private final class Calling implements Network {
        private final Function<List<String>, Session> opener;
        private final boolean once;
        private @Nullable Session last;

        Calling(Function<List<String>, Session> opener, boolean once) {
            this.opener = opener;
            this.once = once;
        }

        @Override
        public boolean isCaller() {
            return true;
        }

        @Override
        public Link open(List<String> recipe) {
            if (once && last != null) {
                throw new SimulationException(
                        "[cluster] a program runs once on the cluster's engine. Use another for the other runs.", null);
            }
            return reopen(recipe);
        }

        @Override
        public Link reopen(List<String> recipe) {
            last = opener.apply(recipe);
            return last;
        }

        @Override
        public boolean hasNewcomers() {
            Session session = last;
            return session != null && serving().anyMatch(peer -> !session.has(peer));
        }
    }
}
