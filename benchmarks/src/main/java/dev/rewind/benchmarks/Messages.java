package dev.rewind.benchmarks;

import dev.rewind.cluster.Program;
import dev.rewind.cluster.spi.Caller;
import dev.rewind.cluster.spi.Tls;
import dev.rewind.engine.Engine;
import dev.rewind.engine.internal.process.Roster;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import javax.net.ssl.SSLContext;

/** Measures what messages between two nodes cost, over the link that a run uses. */
public final class Messages implements Program<Boolean> {
    private static final int EVENT_BYTES = 4 * Long.BYTES;
    private static final int BATCH = 4096;
    private static final int TRIPS = 3000;

    private record Order(long customer, int items, double price) {}

    /** Without arguments it starts a second node. Else they are a node's address and, for TLS, a key store. */
    public static void main(String[] args) throws IOException, InterruptedException {
        SSLContext tls = args.length > 1 ? Tls.load(Path.of(args[1])) : null;
        long began = System.nanoTime();
        try (Caller caller = args.length == 0 ? Caller.local(2) : Caller.join(args[0], null, tls)) {
            print("starting and joining", (System.nanoTime() - began) / 1e9, "s");
            caller.run(new Messages(), Engine.optimistic(1), List.of());
        }
        pack();
        print("packing and unpacking a message of three numbers", pack(), "ns");
    }

    @Override
    public Boolean run(Engine engine, List<String> arguments) {
        BlockingQueue<Optional<byte[]>> inbox = new LinkedBlockingQueue<>();
        try (Link link = Objects.requireNonNull(engine.options().network()).open(List.of())) {
            link.listen(new Link.Receiver() {
                @Override
                public void receive(int from, byte[] message) {
                    inbox.add(Optional.of(message));
                }

                @Override
                public void lose(int node, String reason) {
                    inbox.add(Optional.empty());
                }
            });
            // The answer comes from a thread that was waiting, as a worker's does.
            while (link.self() != 0) {
                link.send(0, inbox.take().orElseThrow(Network.Dismissed::new));
            }
            print("round trip of an empty batch, at first", trip(link, inbox, 0) / 1e3, "us");
            for (int round = 0; round < 3; round++) {
                trip(link, inbox, BATCH);
                trip(link, inbox, 0);
            }
            double empty = trip(link, inbox, 0);
            print("round trip of an empty batch, once compiled", empty / 1e3, "us");
            print("each event in a batch, one way", (trip(link, inbox, BATCH) - empty) / (2 * BATCH), "ns");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
        return true;
    }

    /** The median, in nanoseconds. */
    private static double trip(Link link, BlockingQueue<Optional<byte[]>> inbox, int events)
            throws InterruptedException {
        byte[] batch = new byte[events * EVENT_BYTES];
        long[] nanos = new long[TRIPS];
        for (int i = 0; i < nanos.length; i++) {
            long began = System.nanoTime();
            link.send(1, batch);
            if (inbox.take().isEmpty()) {
                throw new IllegalStateException("the other node was lost");
            }
            nanos[i] = System.nanoTime() - began;
        }
        Arrays.sort(nanos);
        return (double) nanos[TRIPS / 2];
    }

    /** Nanoseconds for each message. */
    private static double pack() {
        Atlas sender = new Atlas(new Vocabulary(), new Roster());
        Atlas receiver = new Atlas(new Vocabulary(), new Roster());
        int batches = 100;
        long began = System.nanoTime();
        for (int batch = 0; batch < batches; batch++) {
            Packet packet = new Packet();
            Encoder encoder = new Encoder(sender);
            IntStream.range(0, BATCH).forEach(i -> encoder.write(new Order(i, i, i)));
            Decoder decoder =
                    new Decoder(receiver, new Packet(encoder.moveTo(packet).take()));
            IntStream.range(0, BATCH).forEach(i -> Objects.requireNonNull(decoder.read()));
        }
        return (double) (System.nanoTime() - began) / (batches * BATCH);
    }

    private static void print(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-50s %8.1f %s%n", what, value, unit);
    }
}
