package dev.rewind.model.internal.directors.modal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.state.Receiver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The channels inside a modal model. Each holds one token, which a later one replaces, and is unknown until it is written or known to be absent. All are scratch. */
final class Mailboxes {
    private record Channel(OutputPort output, int number) {}

    private final Level level;
    private final List<Receiver> all = new ArrayList<>();
    /** The channels that are fed from inside the modal model, and not by one of its inputs. */
    private final Set<Receiver> fedInside = new HashSet<>();

    private final Set<Channel> read = new HashSet<>();
    private final Set<Channel> absent = new HashSet<>();

    Mailboxes(Level level) {
        this.level = level;
        level.members.forEach(member ->
                member.outputs.forEach(output -> output.connections.forEach(link -> fedInside.add(receiverOf(link)))));
    }

    private static Receiver receiverOf(OutputPort.Connection link) {
        return link.input().receiver(link.inputChannel());
    }

    Sink sink(InputPort input, int channel) {
        Receiver receiver = input.receiver(channel);
        if (!all.contains(receiver)) {
            all.add(receiver);
        }
        return new Sink() {
            @Override
            public void put(Object item) {
                receiver.forget();
                receiver.offer(item);
                receiver.await(0);
            }
        };
    }
    /** Makes every channel unknown. */
    void clear() {
        for (Receiver receiver : all) {
            receiver.forget();
            receiver.await(1);
        }
        read.clear();
        absent.clear();
    }

    void noteAbsent(OutputPort output, int channel) {
        absent.add(new Channel(output, channel));
        for (OutputPort.Connection link : output.connections) {
            if (link.channel() == channel) {
                receiverOf(link).await(0);
            }
        }
    }
    /** Makes the outputs that nothing has written absent. */
    void settleOutputs() {
        fedInside.forEach(receiver -> receiver.await(0));
    }
    /** Moves in what has become known of the modal model's inputs. */
    void readInputs() {
        for (OutputPort entry : level.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; channel < Math.max(outside.width(), entry.width()); channel++) {
                if (outside.isKnown(channel) && read.add(new Channel(entry, channel))) {
                    if (outside.hasToken(channel)) {
                        entry.forward(channel, outside.takeItem(channel));
                    } else {
                        noteAbsent(entry, channel);
                    }
                }
            }
        }
    }
    /** Whether all is known that a refinement gets from the modal model's inputs, and passes on to something inside. */
    boolean knowsInputsOf(Member refinement) {
        for (InputPort input : refinement.inputs) {
            boolean unused = refinement.actor() instanceof Composite composite
                    && composite.inside().entries.stream()
                            .anyMatch(entry -> input.equals(entry.entrance) && !entry.isConnected());
            for (int channel = 0; !unused && channel < input.width(); channel++) {
                if (!input.isKnown(channel) && !fedInside.contains(input.receiver(channel))) {
                    return false;
                }
            }
        }
        return true;
    }
    /** Before a refinement's last firing: what it has not been sent is absent. */
    void settleInputsOf(Member refinement) {
        refinement.inputs.forEach(input -> IntStream.range(0, input.width())
                .forEach(channel -> input.receiver(channel).await(0)));
    }
    /**
     * Moves out what is known of the modal model's outputs.
     *
     * @param inFiring whether it is a firing, in which an output without a token may be absent
     * @param overriding the controller's outputs that an action may still write
     * @param open the outputs of refinements that may fire again
     */
    void writeOutputs(Member modal, boolean inFiring, Set<OutputPort> overriding, Set<OutputPort> open) {
        Set<Receiver> held = new HashSet<>();
        overriding.forEach(output -> output.connections.forEach(link -> held.add(receiverOf(link))));
        Set<Receiver> awaited = new HashSet<>();
        open.forEach(output -> output.connections.stream()
                .filter(link -> !absent.contains(new Channel(output, link.channel())))
                .forEach(link -> awaited.add(receiverOf(link))));
        for (int i = 0; i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            OutputPort outside = modal.outputs.get(i);
            for (int channel = 0; channel < outside.width(); channel++) {
                Receiver receiver = channel < exit.width() ? exit.receiver(channel) : null;
                if (held.contains(receiver)) {
                    continue;
                }
                if (exit.waiting(channel) > 0 || (inFiring && !awaited.contains(receiver) && exit.hasToken(channel))) {
                    outside.send(channel, exit.take(channel));
                } else if (inFiring && !awaited.contains(receiver)) {
                    outside.sendAbsent(channel);
                }
            }
        }
        if (!inFiring) {
            clear();
        }
    }
}
