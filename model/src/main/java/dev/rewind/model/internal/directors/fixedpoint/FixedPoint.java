package dev.rewind.model.internal.directors.fixedpoint;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.state.Receiver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Fires the actors of a level in passes, until a pass makes nothing new known. All its fields are scratch, for one round. */
public final class FixedPoint {
    private final LocalDirector director;
    private final Level level;
    private final FiringOrder order;
    private final Turn[] turns;
    private final Map<OutputPort, Outlet> outlets = new HashMap<>();
    private final Map<Receiver, Signal> byReceiver = new HashMap<>();
    private final List<Signal> signals = new ArrayList<>();
    private final Outlet[] entries;

    public FixedPoint(LocalDirector director) {
        this.director = director;
        level = director.level;
        order = new FiringOrder(level);
        Map<Member, Turn> byMember = new LinkedHashMap<>();
        order.members().forEach(member -> byMember.put(member, new Turn(member)));
        turns = byMember.values().toArray(new Turn[0]);
        for (Turn turn : turns) {
            order.readersOf(turn.member).forEach(reader -> turn.readers.add(requireNonNull(byMember.get(reader))));
            for (int i = 0; i < turn.outlets.length; i++) {
                outlets.put(turn.member.outputs.get(i), turn.outlets[i]);
            }
        }
        entries = level.entries.stream().map(Outlet::new).toArray(Outlet[]::new);
    }

    /** Fails if there is a loop of strict actors. */
    public void requireNoLoop() {
        order.requireNoLoop();
    }
    /** The signal of a channel, for one more sender. */
    public Sink sink(InputPort input, int channel) {
        Signal signal = byReceiver.computeIfAbsent(input.receiver(channel), receiver -> {
            Signal made = new Signal(input, channel);
            signals.add(made);
            return made;
        });
        signal.addSender();
        return signal;
    }
    /** Notes that an output will send nothing on a channel. */
    public void noteAbsent(OutputPort output, int channel) {
        Outlet outlet = outlets.get(output);
        if (outlet != null) {
            outlet.settle(channel);
        }
    }
    /** Makes every signal unknown. */
    public void clear() {
        for (int i = 0; i < signals.size(); i++) {
            signals.get(i).clear();
        }
        for (Turn turn : turns) {
            turn.clear();
        }
        for (Outlet entry : entries) {
            entry.clear();
        }
        director.beginMembers();
    }
    /** Moves in what is known of the composite's inputs: a token, or that there is none. */
    public void readInputs() {
        for (int i = 0; i < entries.length; i++) {
            OutputPort entry = level.entries.get(i);
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; channel < Math.max(outside.width(), entry.width()); channel++) {
                boolean inside = channel < entry.width();
                if (outside.isKnown(channel) && !(inside && entries[i].isSettled(channel))) {
                    if (outside.hasToken(channel)) {
                        entry.forward(channel, outside.takeItem(channel));
                    }
                    if (inside) {
                        entries[i].settle(channel);
                    }
                }
            }
        }
    }
    /** Has the composite's inputs be absent in this round, whatever waits outside. */
    public void withoutInputs() {
        for (Outlet entry : entries) {
            entry.settle();
        }
    }
    /** Fires what can fire. */
    public void converge() {
        boolean more = true;
        while (more) {
            boolean tried = false;
            boolean left = false;
            for (Turn turn : turns) {
                if (!turn.over) {
                    tried |= turn.take();
                    left |= !turn.over;
                }
            }
            more = tried && left;
        }
    }
    /** Moves out what is known of the composite's outputs. */
    public void writeOutputs() {
        for (int i = 0; i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            OutputPort outside = director.container().outputs.get(i);
            for (int channel = 0; channel < outside.width(); channel++) {
                if (exit.isKnown(channel)) {
                    if (exit.hasToken(channel)) {
                        outside.send(channel, exit.take(channel));
                    }
                    outside.sendAbsent(channel);
                }
            }
        }
    }
    /**
     * Commits the actors that fired.
     *
     * @param strictToo whether an unknown input is an error even for an actor that never fired
     */
    public void commit(boolean strictToo) {
        for (Turn turn : turns) {
            if ((turn.fired || strictToo || turn.member.isNonStrict())
                    && !turn.member.isRetired()
                    && !turn.knowsInputs()) {
                throw turn.member.node.fault("its input "
                        + turn.member.inputs.stream()
                                .filter(input -> !input.isKnown())
                                .map(InputPort::name)
                                .collect(Collectors.joining(", "))
                        + " stays unknown, because it is in or behind a causality loop; put a delay in the loop");
            }
        }
        for (Turn turn : turns) {
            if (turn.fired) {
                turn.member.commit();
            }
        }
        for (int i = 0; i < signals.size(); i++) {
            signals.get(i).clear();
        }
    }
}
