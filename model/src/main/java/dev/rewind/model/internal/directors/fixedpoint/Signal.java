package dev.rewind.model.internal.directors.fixedpoint;

import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.state.Receiver;
import org.jspecify.annotations.Nullable;

/** One channel of an input within a round: unknown, absent, or one token. */
final class Signal extends Sink {
    private final InputPort input;
    private final Receiver receiver;
    private int senders;
    private @Nullable Object value;

    Signal(InputPort input, int channel) {
        this.input = input;
        this.receiver = input.receiver(channel);
    }

    void addSender() {
        senders++;
    }
    /** Makes it unknown. */
    void clear() {
        value = null;
        receiver.forget();
        receiver.await(senders);
    }

    @Override
    public void put(Object item) {
        if (value == null) {
            value = item;
            receiver.offer(item);
            receiver.await(0);
        } else if (!value.equals(item)) {
            throw input.node.fault("a signal has one value at a time, and it got " + value + " and " + item);
        }
    }
}
