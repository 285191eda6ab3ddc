package dev.rewind.engine;

import dev.rewind.runtime.Untracked;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What a process can do while it handles an event. Each process has its own, and may keep it. Only the engine
 * implements this.
 *
 * <p>Events at one time are ordered by how many zero delays led to them, then by receiver, then by sender (both in the
 * order of their addresses), then in the order of sending.
 *
 * @param <M> the type of the messages that the process receives
 */
@Untracked
public interface Context<M extends @Nullable Object> {
    /** The time of the present event. Between runs it is the time that the last one reached: its end time, if it had one. */
    double now();

    /** The time of the present event, exactly, in ticks. */
    long ticks();

    /** This process's address. */
    Address<M> self();

    /** This process's own random stream, which follows from the simulation's seed and the process's address. */
    RandomGenerator random();

    /** Sends a message to this process itself, after a delay. */
    void schedule(double delay, M message);

    /**
     * Sends a message that arrives after a delay, rounded to the nearest tick. An immutable message is passed as it is;
     * a mutable one is copied now. A delay of infinity means never.
     */
    <T extends @Nullable Object> void send(Address<T> to, double delay, T message);

    /** As {@link #send}, with the delay in ticks. */
    <T extends @Nullable Object> void sendTicks(Address<T> to, long delay, T message);

    /** As {@link #send}, and returns a ticket with which this process can cancel the event. */
    <T extends @Nullable Object> Ticket sendCancellable(Address<T> to, double delay, T message);

    /**
     * Runs an action in this process after a delay, as an event of its own. Unlike a message, the action is not copied:
     * it works on the very objects that it has captured, which are part of this process's state until it has run.
     *
     * @return a ticket with which this process can cancel it
     */
    default Ticket after(double delay, Runnable action) {
        throw new UnsupportedOperationException("only the engine's own contexts run callbacks");
    }

    /**
     * A seed that follows from the simulation's seed, this process's name and the name given. It stays the same when
     * processes with other names are added or left out, so that scenarios can share their random numbers.
     */
    default long seedFor(String name) {
        throw new UnsupportedOperationException("only the engine's own contexts have seeds");
    }

    /**
     * Cancels an event, so that it is never handled.
     *
     * @return false, having done nothing, if it is too late: the event is not after the present one
     */
    boolean cancel(Ticket ticket);

    /** Ends the run when the present event has been handled. Every engine stops at the same event. */
    void stop();
}
