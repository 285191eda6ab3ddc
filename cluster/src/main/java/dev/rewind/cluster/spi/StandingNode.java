package dev.rewind.cluster.spi;

import dev.rewind.cluster.internal.Host;
import dev.rewind.cluster.internal.Service;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** A node that serves callers until it is shut down. */
public final class StandingNode {
    private StandingNode() {}

    /**
     * Serves until the JVM is told to end, and then leaves the cluster.
     *
     * @param seed a node whose cluster to join; null to begin one
     * @param ready told the address when callers can come
     * @throws IOException also if the other nodes drop this one
     */
    public static void serve(
            Endpoint listen,
            @Nullable Endpoint seed,
            @Nullable SSLContext tls,
            ClassLoader loader,
            Consumer<Endpoint> ready)
            throws IOException, InterruptedException {
        listen.guardedBy(tls);
        if (seed != null) {
            Host.knock(seed, tls);
        }
        Host host = new Host(Host.USUAL_NAME, listen, tls, new Service(loader, false), List.of(Host.SERVING));
        AtomicBoolean leaving = new AtomicBoolean();
        try {
            host.join(seed == null ? host.endpoint : seed);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                leaving.set(true);
                host.leave();
            }));
            ready.accept(host.endpoint);
            host.awaitEnd();
        } finally {
            host.stop();
        }
        if (!leaving.get()) {
            throw new IOException("the other nodes did not hear from this one, and have dropped it. Start it again.");
        }
    }
}
