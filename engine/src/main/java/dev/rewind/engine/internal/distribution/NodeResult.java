package dev.rewind.engine.internal.distribution;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.Profile;
import dev.rewind.engine.spi.Thrown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a node has at the end of a run on several: why it ended, its counts, its processes and their pending events. */
final class NodeResult {
    /** What one node sees overrules what another does, if it comes later here. */
    private static final List<StopReason> BY_WEIGHT =
            List.of(StopReason.NO_EVENTS, StopReason.END_TIME, StopReason.INTERRUPTED, StopReason.STOPPED);

    private static final int MOST_CONFLICTS = 20;

    private final ProcessControl[] processes;
    private final List<PendingEvents> pending;
    private final FrameReceiver receiver;
    private final FrameReceiver.Plan plan;
    private final boolean withState;
    private int weight;
    private @Nullable ProcessFailure failure;

    NodeResult(ProcessControl[] processes, List<PendingEvents> pending, FrameReceiver receiver, boolean withState) {
        this.processes = processes;
        this.pending = pending;
        this.receiver = receiver;
        this.plan = receiver.plan();
        this.withState = withState;
    }

    void add(StopReason reason) {
        weight = Math.max(weight, BY_WEIGHT.indexOf(reason));
    }

    /** At most one node has one: every later failure was undone. */
    void add(ProcessFailure real) {
        failure = real;
    }

    /** Why the run ended, once every node's share has been read. */
    StopReason reason() {
        if (failure != null) {
            throw failure;
        }
        return BY_WEIGHT.get(weight);
    }

    byte[] write(RunTotals totals) {
        int self = receiver.link.self();
        Packet letter =
                FrameReceiver.letter().putInt(weight).putLong(totals.time).putBoolean(failure != null);
        if (failure != null) {
            letter.putInt(failure.process).putLong(failure.time);
            Thrown.write(requireNonNull(failure.getCause()), letter);
        }
        Profile profile = totals.profile(Integer::toString);
        for (Profile.Load load : profile.workers().subList(plan.first, plan.firstOf(self + 1))) {
            letter.putLong(load.committedEvents()).putLong(load.rolledBackEvents());
            letter.putDouble(load.busySeconds()).putDouble(load.idleSeconds());
        }
        List<Profile.Conflict> conflicts = totals.conflicts.worst(MOST_CONFLICTS, Integer::toString);
        letter.putInt(conflicts.size());
        for (Profile.Conflict each : conflicts) {
            letter.putInt(Integer.parseInt(each.sender())).putInt(Integer.parseInt(each.receiver()));
            letter.putLong(each.rolledBackEvents());
        }
        for (ProcessControl process : processes) {
            if (plan.isOn(self, process.id)) {
                letter.putLong(process.counter)
                        .putLong(process.word)
                        .putDouble(process.rounding)
                        .putInt(process.incarnation);
            }
        }
        if (withState) {
            writeState(letter, self);
        }
        return letter.take();
    }

    private void writeState(Packet letter, int self) {
        Encoder encoder = new Encoder(receiver.atlas, letter);
        try {
            encoder.writeState(process -> plan.isOn(self, process), process -> processes[process].name());
        } catch (IllegalArgumentException refused) {
            throw new SimulationException(String.valueOf(refused.getMessage()), refused);
        }
        Event.forEach(pending, event -> {
            letter.putLong(event.time())
                    .putLong(event.order())
                    .putLong(event.route())
                    .putLong(event.serial());
            try {
                encoder.write(event.payload());
            } catch (IllegalArgumentException refused) {
                throw new SimulationException(
                        "[cluster] a message for " + processes[event.target()].name() + " " + refused.getMessage(),
                        refused);
            }
        });
        letter.putLong(-1);
    }

    void read(int from, Packet letter, RunTotals totals) {
        weight = Math.max(weight, letter.getInt());
        totals.time = Math.max(totals.time, letter.getLong());
        if (letter.getBoolean()) {
            failure = new ProcessFailure(letter.getInt(), letter.getLong(), Thrown.read(letter));
        }
        for (int worker = plan.firstOf(from); worker < plan.firstOf(from + 1); worker++) {
            totals.book(
                    worker,
                    new Profile.Load(letter.getLong(), letter.getLong(), letter.getDouble(), letter.getDouble()));
        }
        for (int left = letter.getCount(); left > 0; left--) {
            totals.conflicts.add(letter.getInt(), letter.getInt(), letter.getLong());
        }
        for (ProcessControl process : processes) {
            if (plan.isOn(from, process.id)) {
                process.counter = letter.getLong();
                process.word = letter.getLong();
                process.rounding = letter.getDouble();
                process.incarnation = letter.getInt();
            }
        }
        if (withState) {
            try {
                readState(letter, pending.get(plan.firstOf(from)));
            } catch (IllegalArgumentException refused) {
                throw new SimulationException(String.valueOf(refused.getMessage()), refused);
            }
        }
    }

    private void readState(Packet letter, PendingEvents into) {
        Decoder decoder = new Decoder(receiver.atlas, letter);
        decoder.readState();
        for (long time = letter.getLong(); time >= 0; time = letter.getLong()) {
            new Event(time, letter.getLong(), letter.getLong(), letter.getLong(), decoder.read()).addTo(into);
        }
    }
}
