package dev.rewind.engine.internal.sequential;

import dev.rewind.engine.internal.process.Delivery;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.state.Equivalence;
import dev.rewind.engine.internal.state.Inventory;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.barrier.Writes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs each batch, undoes it, checks that the state is back, runs it again, and checks that it does the same. */
public final class VerifyingExecutor extends SequentialExecutor {
    private record Sent(
            long time,
            long order,
            long route,
            long serial,
            @Nullable Object payload,
            boolean callback) {}

    private record Attempt(
            List<Sent> sent,
            int received,
            int effects,
            boolean stopped,
            @Nullable Throwable thrown) {}

    private final Journal journal;

    private long undone;

    /** The event that a process was last given. */
    private @Nullable Delivery delivery;

    /** The processes must have owners that log to the journal. */
    public VerifyingExecutor(ProcessControl[] processes, PendingEvents pending, Journal journal) {
        super(processes, pending);
        this.journal = journal;
    }

    /** How many events it has undone. */
    public long undone() {
        return undone;
    }

    @Override
    boolean cascades() {
        return false;
    }

    @Override
    void deliver(ProcessControl process, int first) {
        List<Integer> batch = new ArrayList<>();
        for (int slot = first; slot != Events.NONE; slot = nextInBatch()) {
            batch.add(slot);
        }
        try {
            finish(batch, twice(process, batch));
        } catch (Throwable thrown) {
            throw failed(delivery, thrown);
        }
    }

    private Attempt twice(ProcessControl process, List<Integer> batch) {
        Inventory before = new Inventory();
        before.add(process.state().getClass().getSimpleName(), process.state());
        for (int slot : batch) {
            delivery = Delivery.of(events.route(slot), events.payload(slot));
            Writes.adopt(Objects.requireNonNull(process.owner), events.payload(slot));
            before.add("message", events.payload(slot));
        }
        long[] words = new long[ProcessControl.WORDS];
        process.saveWords(words, 0);
        journal.setOn(true);
        long from = journal.begin();
        Attempt first = attempt(process, batch);
        journal.undo(from, journal.position());
        journal.forget(journal.position());
        journal.setOn(false);
        process.restoreWords(words, 0);
        effects.clear();
        stopping = false;
        undone += first.received();
        before.firstDifference().ifPresent(difference -> {
            throw new IllegalStateException("[verify] undoing the event did not restore " + difference
                    + ". Something writes it that Rewind did not transform.");
        });
        Attempt second = attempt(process, batch);
        String difference = difference(first, second);
        if (difference != null) {
            throw new IllegalStateException("[verify] run again from the same state, the event " + difference
                    + ". It depends on something outside its state, such as an @Untracked field.");
        }
        return second;
    }

    private Attempt attempt(ProcessControl process, List<Integer> batch) {
        int received = 0;
        Throwable thrown = null;
        try {
            while (received < batch.size() && !stopping) {
                int slot = batch.get(received++);
                delivery = Delivery.of(events.route(slot), events.payload(slot));
                process.receive(events.port(slot), events.payload(slot));
            }
            if (!stopping) {
                process.fire();
            }
        } catch (Throwable e) {
            thrown = e;
        }
        List<Sent> made = new ArrayList<>();
        for (int slot : Arrays.copyOf(sent, sentCount)) {
            made.add(new Sent(
                    events.time(slot),
                    events.order(slot),
                    events.route(slot),
                    events.serial(slot),
                    events.payload(slot),
                    events.port(slot) == ProcessControl.CALLBACK_PORT));
            events.remove(slot);
        }
        sentCount = 0;
        return new Attempt(made, received, effects.size(), stopping, thrown);
    }

    private void finish(List<Integer> batch, Attempt attempt) {
        handled += attempt.received();
        batch.subList(0, attempt.received()).forEach(events::remove);
        batch.subList(attempt.received(), batch.size()).forEach(slot -> queue.put(slot));
        attempt.sent().forEach(e -> post(e.time(), e.order(), e.route(), e.serial(), e.payload()));
        if (attempt.thrown() != null) {
            SequentialExecutor.<RuntimeException>rethrow(attempt.thrown());
        }
    }

    private @Nullable String difference(Attempt first, Attempt second) {
        if ((first.thrown() == null) != (second.thrown() == null)) {
            return "threw only once: " + (first.thrown() == null ? second.thrown() : first.thrown());
        }
        if (first.stopped() != second.stopped() || first.effects() != second.effects()) {
            return "gave different output";
        }
        if (first.sent().size() != second.sent().size()) {
            return "sent " + second.sent().size() + " events, not "
                    + first.sent().size();
        }
        for (int i = 0; i < first.sent().size(); i++) {
            Sent a = first.sent().get(i);
            Sent b = second.sent().get(i);
            String receiver = processes[Events.targetOf(b.route())].name();
            if (a.time() != b.time() || a.order() != b.order() || a.route() != b.route() || a.serial() != b.serial()) {
                return "sent its event for " + receiver + " at another time or to another place";
            }
            // What a callback has captured is state, which the first attempt's undoing has changed.
            String path = b.callback() ? null : Equivalence.firstDifference("message", a.payload(), b.payload());
            if (path != null) {
                return "sent " + receiver + " a different " + path;
            }
        }
        return null;
    }
}
