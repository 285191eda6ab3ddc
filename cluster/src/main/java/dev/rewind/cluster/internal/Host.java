package dev.rewind.cluster.internal;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.rewind.cluster.spi.Endpoint;
import dev.rewind.cluster.spi.Tls;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSocket;
import org.apache.pekko.actor.ActorRef;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.BootstrapSetup;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.ExtendedActorSystem;
import org.apache.pekko.actor.Props;
import org.apache.pekko.actor.setup.ActorSystemSetup;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.remote.artery.tcp.SSLEngineProviderSetup;
import org.jspecify.annotations.Nullable;

/** This JVM as a member of a Pekko cluster. */
public final class Host {
    /** The name of every cluster but a local one, whose name is its secret. */
    public static final String USUAL_NAME = "rewind";
    /** The role of a member that takes work. */
    public static final String SERVING = "node";

    private static final int CONNECT_MILLIS = 5_000;
    private static final int JOIN_SECONDS = 15;
    private static final int LEAVE_SECONDS = 3;
    private static final int POLL_MILLIS = 20;

    public final Sessions sessions;
    public final Endpoint endpoint;
    private final ActorSystem system;
    private final Cluster cluster;
    private final @Nullable SSLContext tls;

    /** Starts to listen. A member without a service only calls. */
    public Host(String name, Endpoint listen, @Nullable SSLContext tls, @Nullable Service service, List<String> roles)
            throws IOException {
        this.tls = tls;
        ActorSystem started = start(name, listen.guardedBy(tls), tls, roles);
        system = started;
        cluster = Cluster.get(system);
        endpoint = new Endpoint(listen.host(), cluster.selfAddress().getPort().orElseThrow());
        Sessions all = new Sessions(peer -> transport(started, peer), service);
        sessions = all;
        system.actorOf(Props.create(Post.class, () -> new Post(all)).withDispatcher("rewind-wire"), Post.NAME);
        system.getWhenTerminated()
                .thenRun(() -> all.lose(peer -> true, "is out of reach, since this node was dropped from the cluster"));
    }

    private static ActorSystem start(String name, Endpoint listen, @Nullable SSLContext tls, List<String> roles)
            throws IOException {
        if ("deny".equals(System.getProperty("sun.misc.unsafe.memory.access"))) {
            throw new IOException("a cluster needs sun.misc.Unsafe, which its transport uses. Start every node with"
                    + " --sun-misc-unsafe-memory-access=allow.");
        }
        // Pekko would print a stack trace for this.
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(listen.host(), listen.port()));
        } catch (IOException taken) {
            throw new IOException(
                    "cannot listen on " + listen + ": " + taken.getMessage() + ". Name another with --listen.", taken);
        }
        Config config = ConfigFactory.parseMap(Map.of(
                        "pekko.remote.artery.canonical.hostname",
                        listen.hostText(),
                        "pekko.remote.artery.canonical.port",
                        listen.port(),
                        "pekko.remote.artery.transport",
                        tls == null ? "tcp" : "tls-tcp",
                        "pekko.cluster.roles",
                        roles))
                .withFallback(ConfigFactory.parseResources(Host.class, "pekko.conf"));
        ActorSystemSetup setup =
                ActorSystemSetup.create(BootstrapSetup.create(config).withClassloader(Host.class.getClassLoader()));
        return ActorSystem.create(
                name, tls == null ? setup : setup.withSetup(SSLEngineProviderSetup.create(system -> new Tls(tls))));
    }

    private static Consumer<byte[]> transport(ActorSystem system, Peer peer) {
        ActorRef post =
                ((ExtendedActorSystem) system).provider().resolveActorRef(peer.address() + "/user/" + Post.NAME);
        return bytes -> post.tell(bytes, ActorRef.noSender());
    }

    /** Joins the cluster of the node at an endpoint, or begins one if that is this node's own. */
    public void join(Endpoint seed) throws IOException, InterruptedException {
        cluster.join(new Address("pekko", system.name(), seed.guardedBy(tls).hostText(), seed.port()));
        if (!await(() -> members().anyMatch(member -> member.address().equals(cluster.selfAddress())), JOIN_SECONDS)) {
            throw new IOException("the node at " + seed + " did not let this one in within " + JOIN_SECONDS + " s. "
                    + (tls == null
                            ? "If it has a key store, give this one --keystore too"
                            : "It must trust this certificate")
                    + ", and it must be able to reach " + endpoint + ".");
        }
    }

    /** Says at once what is wrong, where a failure to join would only be a long silence. */
    public static void knock(Endpoint seed, @Nullable SSLContext tls) throws IOException {
        try (Socket socket = tls == null ? new Socket() : tls.getSocketFactory().createSocket()) {
            socket.connect(new InetSocketAddress(seed.guardedBy(tls).host(), seed.port()), CONNECT_MILLIS);
            socket.setSoTimeout(JOIN_SECONDS * 1000);
            if (socket instanceof SSLSocket secure) {
                secure.startHandshake();
            }
        } catch (SSLException refused) {
            throw new IOException(
                    "TLS with the node at " + seed + " failed: " + refused.getMessage()
                            + ". Give both key stores that trust each other.",
                    refused);
        } catch (IOException absent) {
            throw new IOException(
                    "no node answers at " + seed + ": " + absent.getMessage() + ". Start one with rewind node.",
                    absent);
        }
    }

    public static boolean await(BooleanSupplier condition, int seconds) throws InterruptedException {
        for (int left = seconds * 1000 / POLL_MILLIS; !condition.getAsBoolean(); left--) {
            if (left == 0) {
                return false;
            }
            Thread.sleep(POLL_MILLIS);
        }
        return true;
    }

    public Peer self() {
        return Peer.of(cluster.selfMember());
    }

    /** The members with a role that can be given work now. One that is still joining is watched already. */
    public List<Peer> peers(String role) {
        Set<Member> unreachable = cluster.state().getUnreachable();
        Set<MemberStatus> usable = Set.of(MemberStatus.joining(), MemberStatus.weaklyUp(), MemberStatus.up());
        return members()
                .filter(member -> member.hasRole(role) && usable.contains(member.status()))
                .filter(member -> !unreachable.contains(member) && !cluster.isTerminated())
                .map(Peer::of)
                .toList();
    }

    private Stream<Member> members() {
        return StreamSupport.stream(cluster.state().getMembers().spliterator(), false);
    }

    /** Waits until this member has left, or has been dropped. */
    public void awaitEnd() {
        system.getWhenTerminated().toCompletableFuture().join();
    }

    /** Tells the others, which takes a second or so, and stops. */
    public void leave() {
        CoordinatedShutdown.get(system)
                .runAll(CoordinatedShutdown.clusterLeavingReason())
                .toCompletableFuture()
                .completeOnTimeout(null, LEAVE_SECONDS, TimeUnit.SECONDS)
                .exceptionally(failure -> null)
                .join();
        stop();
    }

    /** Stops without a word, and without waiting. */
    public void stop() {
        stop(system);
    }

    public static void stop(ActorSystem system) {
        CoordinatedShutdown.get(system)
                .run(
                        CoordinatedShutdown.clusterDowningReason(),
                        Optional.of(CoordinatedShutdown.PhaseActorSystemTerminate()));
        system.terminate();
    }
}
