package dev.rewind.engine.internal.distribution;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.process.Delivery;
import dev.rewind.engine.internal.process.ProcessFailure;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.Profile;
import dev.rewind.engine.spi.Thrown;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a phase on one node, or, once the caller has added the others', on all. */
final class PhaseReport {
    private static final int MOST_CONFLICTS = 20;

    /** The first pending event. */
    final BatchKey floor = new BatchKey();

    /** The least delay that crossed between workers in windows. */
    long least = Long.MAX_VALUE;

    boolean stopped;

    /** At most one node has one: every later failure was undone. */
    @Nullable
    ProcessFailure failure;

    /** The time before which a window that has failed lies; 0 if none has. Every node knows it. */
    long failedUntil;

    /** The letter to the caller, with the counts of this phase alone. */
    Packet write(RunTotals totals) {
        Packet letter = Polls.letter().putLong(floor.time).putLong(floor.order).putInt(floor.target);
        writeFailure(failure, letter.putLong(least).putBoolean(stopped).putLong(totals.time));
        letter.putInt(totals.loads().size());
        for (Profile.Load load : totals.loads()) {
            letter.putLong(load.committedEvents()).putLong(load.rolledBackEvents());
            letter.putDouble(load.busySeconds()).putDouble(load.idleSeconds());
        }
        List<Profile.Conflict> conflicts =
                totals.rolledBack == 0 ? List.of() : totals.conflicts.worst(MOST_CONFLICTS, Integer::toString);
        letter.putInt(conflicts.size());
        for (Profile.Conflict each : conflicts) {
            letter.putInt(Integer.parseInt(each.sender())).putInt(Integer.parseInt(each.receiver()));
            letter.putLong(each.rolledBackEvents());
        }
        return letter;
    }

    /** Adds another node's letter to this report, and its counts to the totals. */
    void add(Packet letter, RunTotals totals) {
        floor.lower(letter.getLong(), letter.getLong(), letter.getInt());
        least = Math.min(least, letter.getLong());
        stopped |= letter.getBoolean();
        totals.time = Math.max(totals.time, letter.getLong());
        ProcessFailure far = readFailure(letter);
        failure = far != null ? far : failure;
        for (int worker = 0, workers = letter.getCount(); worker < workers; worker++) {
            totals.book(
                    worker,
                    new Profile.Load(letter.getLong(), letter.getLong(), letter.getDouble(), letter.getDouble()));
        }
        for (int left = letter.getCount(); left > 0; left--) {
            totals.conflicts.add(letter.getInt(), letter.getInt(), letter.getLong());
        }
    }

    static void writeFailure(@Nullable ProcessFailure failure, Packet letter) {
        letter.putBoolean(failure != null);
        if (failure != null) {
            Delivery delivery = failure.delivery;
            letter.putInt(failure.process).putLong(failure.time).putBoolean(delivery != null);
            if (delivery != null) {
                letter.putInt(delivery.sender()).putString(delivery.message().get());
            }
            Thrown.write(requireNonNull(failure.getCause()), letter);
        }
    }

    static @Nullable ProcessFailure readFailure(Packet letter) {
        return letter.getBoolean()
                ? new ProcessFailure(letter.getInt(), letter.getLong(), readDelivery(letter), Thrown.read(letter))
                : null;
    }

    private static @Nullable Delivery readDelivery(Packet letter) {
        if (!letter.getBoolean()) {
            return null;
        }
        int sender = letter.getInt();
        String message = letter.getString();
        return new Delivery(sender, () -> message);
    }
}
