package dev.rewind.cluster.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Both directions between two nodes of a session. Pekko keeps the order of messages, but limits their size, and drops
 * them when its queue is full or a connection breaks. So a pipe cuts them into pieces, keeps few under way, and numbers
 * them so that it notices a loss. Any thread may send; one receives.
 */
final class Pipe {
    /** What a piece is. Only the first two are numbered. */
    enum Kind {
        /** More of the message follows. */
        PART,
        /** The end of a message. */
        REST,
        /** Only says how many pieces were sent and received, so that the loss of the last is noticed too. */
        COUNTS,
        OPEN,
        ABORT,
        CLOSE
    }

    /** A piece as it crosses. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Piece(long session, int from, Kind kind, long sent, long received, byte[] body) {
        private static final List<Kind> KINDS = List.of(Kind.values());
        private static final int HEAD = 3 * Long.BYTES + Integer.BYTES + 1;

        static Piece read(byte[] bytes) {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            return new Piece(
                    in.getLong(),
                    in.getInt(),
                    KINDS.get(in.get()),
                    in.getLong(),
                    in.getLong(),
                    Arrays.copyOfRange(bytes, HEAD, bytes.length));
        }

        byte[] bytes() {
            return ByteBuffer.allocate(HEAD + body.length)
                    .putLong(session)
                    .putInt(from)
                    .put((byte) KINDS.indexOf(kind))
                    .putLong(sent)
                    .putLong(received)
                    .put(body)
                    .array();
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Waiting(Kind kind, byte[] body) {}

    /** Under Pekko's 256 KiB. */
    static final int LARGEST_PIECE = 200_000;
    /** Well under the 3,072 of Pekko's queue, which sessions share. */
    static final int MOST_UNDER_WAY = 128;

    private static final byte[] NOTHING = {};

    private final long session;
    private final int self;
    private final Consumer<byte[]> transport;
    private final Queue<Waiting> waiting = new ArrayDeque<>();
    private ByteArrayOutputStream parts = new ByteArrayOutputStream();
    private long sent;
    private long confirmed;
    private long received;
    private long receivedAsTold;

    Pipe(long session, int self, Consumer<byte[]> transport) {
        this.session = session;
        this.self = self;
        this.transport = transport;
    }

    synchronized void send(byte[] message) {
        int at = 0;
        for (; message.length - at > LARGEST_PIECE; at += LARGEST_PIECE) {
            waiting.add(new Waiting(Kind.PART, Arrays.copyOfRange(message, at, at + LARGEST_PIECE)));
        }
        waiting.add(new Waiting(Kind.REST, at == 0 ? message : Arrays.copyOfRange(message, at, message.length)));
        pump();
    }

    /** Sends a piece at once, ahead of any that wait. */
    synchronized void signal(Kind kind, byte[] body) {
        receivedAsTold = received;
        transport.accept(new Piece(session, self, kind, sent, received, body).bytes());
    }

    void signal(Kind kind) {
        signal(kind, NOTHING);
    }

    private void pump() {
        for (; !waiting.isEmpty() && sent - confirmed < MOST_UNDER_WAY; sent++) {
            Waiting next = waiting.remove();
            signal(next.kind(), next.body());
        }
    }

    /**
     * Takes a part, a rest or counts, and returns the message that it completes, if any.
     *
     * @throws IOException if a piece before it is missing
     */
    synchronized byte @Nullable [] receive(Piece piece) throws IOException {
        if (piece.sent() != received) {
            throw new IOException("a message was lost");
        }
        received += piece.kind() == Kind.COUNTS ? 0 : 1;
        confirmed = piece.received();
        pump();
        if (received - receivedAsTold >= MOST_UNDER_WAY / 4) {
            signal(Kind.COUNTS);
        }
        if (piece.kind() == Kind.REST && parts.size() == 0) {
            return piece.body();
        }
        parts.writeBytes(piece.body());
        if (piece.kind() != Kind.REST) {
            return null;
        }
        byte[] whole = parts.toByteArray();
        parts = new ByteArrayOutputStream();
        return whole;
    }
}
