package dev.rewind.cluster.internal;

import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Packet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One node's end of one run or sweep. It lasts until the caller closes it or is lost. Any thread may use it. */
public final class Session implements Link {
    public static final int CALLER = 0;

    /** Seconds without a word from a node that Pekko still hears from. Each sends its counts every second. */
    private static final int MOST_SILENCE = 60;

    /** What comes from a node. */
    public sealed interface Arrival {
        int from();
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Letter(int from, byte[] bytes) implements Arrival {}

    /** Nothing more will come. It is a refusal if the node itself gave up. */
    public record Loss(int from, String reason, boolean refusal) implements Arrival {}

    public final long id;
    private final List<Peer> roster;
    private final int self;
    private final List<Pipe> pipes;
    private final Runnable forget;
    private final Queue<Arrival> unread = new ArrayDeque<>();
    private final boolean[] lost;
    private final int[] silence;
    private @Nullable Receiver receiver;

    public Session(long id, List<Peer> roster, int self, Function<Peer, Consumer<byte[]>> transport, Runnable forget) {
        this.id = id;
        this.roster = roster;
        this.self = self;
        this.forget = forget;
        pipes = roster.stream()
                .map(peer -> new Pipe(id, self, transport.apply(peer)))
                .toList();
        lost = new boolean[roster.size()];
        silence = new int[roster.size()];
    }

    /** On the caller: has each other node open its end. */
    public void invite() {
        others().forEach(node -> {
            Packet invitation = new Packet().putInt(node).putInt(roster.size());
            roster.forEach(peer -> invitation.putString(peer.address()).putLong(peer.uid()));
            pipes.get(node).signal(Pipe.Kind.OPEN, invitation.take());
        });
    }

    /** The end that an invitation asks for. */
    public static Session invited(Pipe.Piece piece, Function<Peer, Consumer<byte[]>> transport, Runnable forget) {
        Packet invitation = new Packet(piece.body());
        int self = invitation.getInt();
        List<Peer> roster = Stream.generate(() -> new Peer(invitation.getString(), invitation.getLong()))
                .limit(invitation.getCount())
                .toList();
        return new Session(piece.session(), roster, self, transport, forget);
    }

    /** Whether a node is one of its own. */
    public boolean has(Peer peer) {
        return roster.contains(peer);
    }

    public IntStream others() {
        return IntStream.range(0, roster.size()).filter(node -> node != self);
    }

    @Override
    public int self() {
        return self;
    }

    @Override
    public int size() {
        return roster.size();
    }

    @Override
    public String name(int node) {
        return roster.get(node).toString();
    }

    @Override
    public void send(int node, byte[] message) {
        pipes.get(node).send(message);
    }

    @Override
    public synchronized void listen(Receiver newReceiver) {
        receiver = newReceiver;
        while (!unread.isEmpty()) {
            deliver(unread.remove());
        }
    }

    /** Waits for what comes next, while nobody listens. */
    public synchronized Arrival next() throws InterruptedException {
        while (unread.isEmpty()) {
            wait();
        }
        return unread.remove();
    }

    public synchronized void accept(Pipe.Piece piece) {
        int from = piece.from();
        if (lost[from]) {
            return;
        }
        silence[from] = 0;
        if (piece.kind() == Pipe.Kind.CLOSE) {
            lose(from, "has ended the run");
        } else if (piece.kind() == Pipe.Kind.ABORT) {
            lose(new Loss(from, new Packet(piece.body()).getString(), true));
        } else {
            try {
                byte[] message = pipes.get(from).receive(piece);
                if (message != null) {
                    deliver(new Letter(from, message));
                }
            } catch (IOException gap) {
                lose(from, "was cut off: " + gap.getMessage());
            }
        }
    }

    /** Called once a second. Silence is counted in calls, so a pause of this JVM is not held against the others. */
    public synchronized void tick() {
        others().filter(node -> !lost[node]).forEach(node -> {
            pipes.get(node).signal(Pipe.Kind.COUNTS);
            if (++silence[node] > MOST_SILENCE) {
                lose(node, "has been silent for " + MOST_SILENCE + " s");
            }
        });
    }

    /** Gives up on the nodes that a filter picks, for a reason that goes after a node's name. */
    public synchronized void lose(Predicate<Peer> which, String why) {
        others().filter(node -> which.test(roster.get(node))).forEach(node -> lose(node, why));
    }

    private void lose(int node, String why) {
        lose(new Loss(node, name(node) + " " + why, false));
    }

    private void lose(Loss loss) {
        if (!lost[loss.from()]) {
            lost[loss.from()] = true;
            deliver(loss);
            if (loss.from() == CALLER) {
                forget.run();
            }
        }
    }

    private void deliver(Arrival arrival) {
        if (receiver == null) {
            unread.add(arrival);
            notifyAll();
        } else if (arrival instanceof Letter letter) {
            receiver.receive(letter.from(), letter.bytes());
        } else if (arrival instanceof Loss loss && loss.refusal()) {
            receiver.refuse(loss.from(), loss.reason());
        } else if (arrival instanceof Loss loss) {
            receiver.lose(loss.from(), loss.reason());
        }
    }

    /** Tells the caller why this node gives up. */
    public void abort(String reason) {
        String brief = reason.substring(0, Math.min(reason.length(), Pipe.LARGEST_PIECE / 4));
        pipes.get(CALLER).signal(Pipe.Kind.ABORT, new Packet().putString(brief).take());
    }

    @Override
    public void close() {
        if (self == CALLER) {
            forget.run();
            others().forEach(node -> pipes.get(node).signal(Pipe.Kind.CLOSE));
        }
    }
}
