package dev.rewind.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PipeTest {
    private final Queue<byte[]> there = new ArrayDeque<>();
    private final Queue<byte[]> back = new ArrayDeque<>();

    @Property(tries = 10, seed = "2")
    void messagesOfAnySizeArriveWholeAndInOrderWithFewPiecesUnderWay(@ForAll long seed) throws IOException {
        Pipe near = new Pipe(1, 0, there::add);
        Pipe far = new Pipe(1, 1, back::add);
        Random random = new Random(seed);
        List<byte[]> sent = new ArrayList<>();
        for (int i = 0; i < 400; i++) {
            byte[] message = new byte[i % 40 == 0 ? random.nextInt(4) * Pipe.LARGEST_PIECE + random.nextInt(2) : i];
            random.nextBytes(message);
            sent.add(message);
            near.send(message);
        }
        List<byte[]> received = new ArrayList<>();
        while (!there.isEmpty() || !back.isEmpty()) {
            assertThat(there.size()).isLessThanOrEqualTo(Pipe.MOST_UNDER_WAY);
            if (back.isEmpty() || (!there.isEmpty() && random.nextBoolean())) {
                assertThat(there.element().length).isLessThan(256 * 1024);
                Optional.ofNullable(far.receive(Pipe.Piece.read(there.remove())))
                        .ifPresent(received::add);
            } else {
                near.receive(Pipe.Piece.read(back.remove()));
            }
        }
        assertThat(Arrays.deepEquals(received.toArray(), sent.toArray())).isTrue();
    }

    private Session session(int self) {
        List<Peer> roster = List.of(new Peer("pekko://x@a:1", 1), new Peer("pekko://x@b:2", 2));
        return new Session(1, roster, self, peer -> self == 0 ? there::add : back::add, () -> {});
    }

    @Test
    void theLossOfEvenTheLastMessageIsNoticed() throws InterruptedException {
        Session near = session(0);
        Session far = session(1);
        near.send(1, new byte[1]);
        there.clear();
        near.tick();
        far.accept(Pipe.Piece.read(there.remove()));
        assertThat(far.next()).isEqualTo(new Session.Loss(0, "node a:1 was cut off: a message was lost", false));
    }

    @Test
    void aNodeThatSaysNothingIsGivenUpOn() throws InterruptedException {
        Session near = session(0);
        IntStream.range(0, 61).forEach(second -> near.tick());
        assertThat(near.next()).isEqualTo(new Session.Loss(1, "node b:2 has been silent for 60 s", false));
    }
}
