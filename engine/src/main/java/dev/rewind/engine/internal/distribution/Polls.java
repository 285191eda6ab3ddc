package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Packet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The letters between the threads that called {@code run} on the nodes of one link. */
final class Polls {
    static final int CALLER = 0;

    final FrameReceiver receiver;

    private final Link link;

    Polls(FrameReceiver receiver) {
        this.receiver = receiver;
        link = receiver.link;
    }

    /** An empty letter, to write. */
    static Packet letter() {
        return new Packet().putByte(FrameReceiver.LETTER);
    }

    int self() {
        return link.self();
    }

    int size() {
        return link.size();
    }

    String name(int node) {
        return link.name(node);
    }

    boolean isCaller() {
        return link.self() == CALLER;
    }

    /** Every node but this one. */
    IntStream others() {
        return IntStream.range(0, link.size()).filter(node -> node != link.self());
    }

    void send(int node, Packet letter) {
        link.send(node, letter.take());
    }

    /** Sends a letter to every other node, and returns it to be read here too. */
    Packet tell(Packet letter) {
        byte[] bytes = letter.take();
        others().forEach(node -> link.send(node, bytes));
        Packet own = new Packet(bytes);
        own.getByte();
        return own;
    }

    /** Waits for the caller's next letter. */
    Packet await() {
        return await(CALLER);
    }

    Packet await(int node) {
        return receiver.await(node);
    }

    /** Every other node writes to the caller, which reads each letter in turn, and then gives all one answer. */
    Packet poll(Packet letter, BiConsumer<Integer, Packet> reader, Supplier<Packet> answer) {
        if (!isCaller()) {
            send(CALLER, letter);
            return await();
        }
        others().forEach(node -> reader.accept(node, await(node)));
        return tell(answer.get());
    }

    /** The error for a node whose model is not the caller's, in the way that a clause says. */
    SimulationException otherModel(int node, String clause) {
        return new SimulationException(
                "[cluster] " + link.name(node) + " has built another model than this one: " + clause
                        + ". Give every node the same files, and build the model from its arguments alone.",
                null);
    }
}
