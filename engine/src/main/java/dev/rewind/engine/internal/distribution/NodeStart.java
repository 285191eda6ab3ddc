package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.sequential.RestartingExecutor;
import dev.rewind.engine.internal.sequential.SequentialExecutor;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Survey;
import dev.rewind.engine.spi.Packet;
import dev.rewind.runtime.spi.Ambient;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds and starts a node's processes. Every node starts those that were given as objects, and keeps their events for
 * its own share. A process that a function makes is started only where it runs, and its events and output are sent on.
 */
final class NodeStart {
    private static final int EVENTS_A_LETTER = 1 << 13;

    private final KernelState state;
    private final Polls polls;
    private final Shares shares;
    private final Atlas atlas;
    private final List<Effect> output = new ArrayList<>();
    private @Nullable ProcessFailure failure;
    private boolean stopped;

    /** Whether the processes had yet to start. */
    private boolean fresh;

    NodeStart(KernelState state, Polls polls, Shares shares, Atlas atlas) {
        this.state = state;
        this.polls = polls;
        this.shares = shares;
        this.atlas = atlas;
    }

    /** @param first whether the given processes have yet to be charted; if not, the made ones are made anew */
    void run(boolean first) {
        fresh = !state.clock.started();
        if (!first) {
            state.replaceEvents(PendingEvents.empty());
            state.roster.makeOnly(id -> false);
        }
        state.roster.makeOnly(shares::has);
        if (first) {
            state.freeze();
            state.sharing.requireReversible();
        }
        start(first ? id -> fresh : state.roster::isMade);
        if (first) {
            atlas.chartGiven(state.callbacks());
        }
        atlas.chartMade();
        state.clock = state.clock.after(state.clock.ticks(), 0);
        if (shares.fromSnapshot()) {
            state.replaceEvents(PendingEvents.empty());
        }
    }

    /** It goes on after a failure, so that every node has the given processes alike. */
    private void start(IntPredicate which) {
        SequentialExecutor executor =
                shares.fromSnapshot() ? new RestartingExecutor(state.roster.table(), state.gathered()) : new Starting();
        Ambient.enter(executor);
        for (int done = -1; done < state.roster.size(); ) {
            int after = done;
            try {
                stopped = executor.start(which.and(id -> id > after));
                done = state.roster.size();
            } catch (ProcessFailure thrown) {
                failure = failure == null ? thrown : failure;
                done = thrown.process;
            }
        }
        Ambient.enter(null);
    }

    /**
     * Checks that all nodes have the same model, and gives the output of the start. Returns, on the caller, the survey
     * of all that functions have made.
     */
    Survey compare(BatchKey given) {
        Survey made = new Survey().add(atlas.made());
        EffectMerge merge = new EffectMerge(given);
        Packet letter = Polls.letter();
        if (polls.isCaller()) {
            output.forEach(merge.collector);
        } else {
            PhaseReport.writeFailure(
                    failure, atlas.made().write(atlas.given().write(letter)).putBoolean(stopped));
            Parcel parcel = new Parcel(atlas, state.roster);
            output.forEach(parcel::add);
            parcel.moveTo(letter);
        }
        polls.poll(
                letter,
                (node, report) -> {
                    Optional<String> difference = Survey.read(report).differenceFrom(atlas.given());
                    if (difference.isPresent()) {
                        throw polls.otherModel(node, difference.get());
                    }
                    made.add(Survey.read(report));
                    stopped |= report.getBoolean();
                    ProcessFailure far = PhaseReport.readFailure(report);
                    failure = far != null && (failure == null || far.process < failure.process) ? far : failure;
                    Parcel.read(atlas, report, event -> {}, merge.collector);
                },
                () -> {
                    BatchKey end = new BatchKey();
                    if (failure != null) {
                        end.set(0, -1, failure.process + 1);
                    }
                    merge.emit(end);
                    if (failure != null) {
                        throw failure;
                    }
                    return Polls.letter();
                });
        return made;
    }

    /** Holds the output of the start, which the caller gives in the order of the processes. */
    private final class Starting extends SequentialExecutor {
        Starting() {
            super(state.roster.table(), state.gathered());
        }

        @Override
        protected void commitEffects(int process) {
            if (polls.isCaller() || state.roster.isMade(process)) {
                effects.forEach(action -> output.add(new Effect(0, -1, process, 0, output.size(), action)));
            }
        }
    }

    /** On the caller, whether any process asked to stop as it started. */
    boolean hasStopped() {
        return stopped;
    }

    /** Leaves each node with the events for its own share. */
    void tradeEvents() {
        PendingEvents store = state.gathered();
        Events events = store.events();
        List<Parcel> parcels = Stream.generate(() -> new Parcel(atlas, state.roster))
                .limit(polls.size())
                .toList();
        store.queue().drain(slot -> {
            int node = shares.nodeOf(events.target(slot));
            if (node == polls.self()) {
                store.queue().put(slot);
                return;
            }
            Parcel parcel = parcels.get(node);
            if (fresh
                    && state.roster.isMade(events.sender(slot))
                    && parcel.add(Event.at(events, slot)) == EVENTS_A_LETTER) {
                polls.send(node, parcel.moveTo(Polls.letter().putBoolean(true)));
            }
            events.remove(slot);
        });
        polls.others()
                .forEach(node ->
                        polls.send(node, parcels.get(node).moveTo(Polls.letter().putBoolean(false))));
        polls.others().forEach(node -> {
            for (boolean more = true; more; ) {
                Packet letter = polls.await(node);
                more = letter.getBoolean();
                Parcel.read(atlas, letter, event -> event.addTo(store), effect -> {});
            }
        });
    }
}
