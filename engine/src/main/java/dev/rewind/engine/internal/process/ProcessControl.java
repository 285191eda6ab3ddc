package dev.rewind.engine.internal.process;

import dev.rewind.engine.internal.queue.Events;
import dev.rewind.runtime.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The kernel's record of one process. Only the executor that has the process uses it. The counter, the word and the
 * rounding are part of the process's state: whoever undoes a batch puts them back.
 */
public abstract class ProcessControl {
    /** How many longs {@link #saveWords} writes. */
    public static final int WORDS = 3;

    /** The port of an event whose payload is a callback: a {@code Runnable} that the process has sent itself, uncopied. */
    public static final int CALLBACK_PORT = Events.MOST_PORTS - 1;

    public final int id;

    /** Numbers what the process sends, and the identities that it makes. */
    public long counter;

    /** A word of state that costs no entry in the journal: a random stream's, or a digest. */
    public long word;

    /** Above 0 if rounding to ticks has changed the process's delays by more than is harmless. */
    public double rounding;

    @SuppressWarnings("NullAway.Init") // The kernel sets it before anything runs.
    public Executor executor;

    /** The owner of the process's state, while an engine that logs has it. */
    public @Nullable Checkpoint owner;

    /** How often Time Warp has rolled it back. */
    public int incarnation;

    /** The batches that it has handled since the load was last looked at. */
    public int load;

    /** The time of its last batch under the present executor, or under Time Warp a time no earlier than that. */
    public long lastTime = -1;

    /** What else its executor needs of that batch: its order, or under Time Warp its position in the log. */
    public long lastBatch = -1;

    /** A few objects of its state, which are read ahead of its events. They need not be in the state any more. */
    public Object @Nullable [] footprint;

    protected ProcessControl(int id) {
        this.id = id;
    }

    /** The name by which errors call it. */
    public abstract String name();

    /** The object from which all its state is reached. */
    public abstract Object state();

    /** Called once before the first event, process by process, at time 0 and order -1. It is never undone. */
    public abstract void start();

    /** Takes one event of a batch. They come in the order of their senders' numbers, then of sending. */
    public abstract void receive(int port, @Nullable Object payload);

    /** Called after the last event of a batch. */
    public abstract void fire();

    /** Hands the process to an executor, for which it has handled nothing yet. */
    public final void assignTo(Executor next) {
        executor = next;
        lastTime = -1;
        lastBatch = -1;
    }

    /** Writes the part of the state that is in this record. */
    public final void saveWords(long[] words, int at) {
        words[at] = counter;
        words[at + 1] = word;
        words[at + 2] = Double.doubleToRawLongBits(rounding);
    }

    /** Reads what {@link #saveWords} wrote. */
    public final void restoreWords(long[] words, int at) {
        counter = words[at];
        word = words[at + 1];
        rounding = Double.longBitsToDouble(words[at + 2]);
    }
}
