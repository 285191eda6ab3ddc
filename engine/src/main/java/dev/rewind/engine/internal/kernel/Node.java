package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.state.Payloads;
import dev.rewind.runtime.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The kernel's side of one process. Only the executor that has the process uses it. The counter and the word
 * are part of the process's state: whoever undoes a batch puts them back.
 */
public abstract class Node implements Dispatch {
    /** Ports are numbered below this. */
    protected static final int MOST_PORTS = Events.MOST_PORTS;

    final int id;

    /** Numbers what the process sends, and the identities that it makes. */
    long counter;

    /** A word of state that costs no entry in the journal: a random stream's, or a digest. */
    protected long word;

    @SuppressWarnings("NullAway.Init") // The kernel sets it before anything runs.
    Executor executor;

    /** The owner of the process's state, while an engine that can undo has it. */
    @Nullable
    Checkpoint owner;

    /** How often it has been rolled back. */
    int incarnation;

    /** The batches that it has handled since the load was last looked at. */
    int load;

    /** The position of its last batch in its worker's log, and a time no earlier than that batch's. */
    long lastRecord = -1;

    long lastTime = -1;

    /** Whether it may only run when nothing can be undone any more. */
    boolean irrevocable;

    /** The node for the process with this number. */
    protected Node(int id) {
        this.id = id;
    }

    /** The name by which errors call it. */
    protected abstract String name();

    /** The object from which all its state is reached. */
    protected abstract Object state();

    /** As {@link Handler#start}. */
    protected abstract void start();

    /** As {@link Handler#receive}. */
    protected abstract void receive(int port, @Nullable Object payload);

    /** As {@link Handler#fire}. */
    protected abstract void fire();

    @Override
    public final int id() {
        return id;
    }

    @Override
    public final long ticks() {
        return executor.time;
    }

    @Override
    public final long order() {
        return executor.order;
    }

    @Override
    public final void send(int target, long time, long order, int port, @Nullable Object payload) {
        Executor running = running();
        if (time < running.time
                || (time == running.time && order <= running.order)
                || time == Long.MAX_VALUE
                || order < 0
                || port < 0
                || port >= Events.MOST_PORTS
                || target < 0
                || target >= running.nodes.length) {
            throw new IllegalArgumentException("an event for process " + target + ", port " + port + ", at tick " + time
                    + ", order " + order + " is out of range, or not after its cause");
        }
        post(target, time, order, port, payload);
    }

    /** As {@link #send}, for a caller that has checked the arguments. Returns the event's number. */
    protected final long post(int target, long time, long order, int port, @Nullable Object payload) {
        return pass(target, time, order, port, payload == null ? null : Payloads.forDelivery(payload));
    }

    /** As {@link #post}, for a payload that is known to be immutable. */
    protected final long pass(int target, long time, long order, int port, @Nullable Object sent) {
        long number = counter++;
        Executor running = running();
        long route = Events.route(target, id, number);
        long serial = Events.serial(number, incarnation, port);
        if (time != running.time || !running.cascade.offer(order, route, serial, sent)) {
            running.post(time, order, route, serial, sent);
        }
        return number;
    }

    /** Cancels an event that this process sent, if it is after the present batch. Returns whether it was. */
    protected final boolean retract(int target, long time, long order, long number) {
        Executor running = running();
        if (time < running.time || (time == running.time && order <= running.order)) {
            return false;
        }
        long serial = Events.retraction(number, incarnation, (int) counter++);
        running.post(time, order, Events.route(target, id, number), serial, null);
        return true;
    }

    @Override
    public final void stop() {
        running().stopping = true;
    }

    @Override
    public final void onCommit(Runnable action) {
        running().onCommit(action);
    }

    /** Throws unless the process is handling an event now. */
    protected final void requireRunning() {
        running();
    }

    private Executor running() {
        Executor running = executor;
        if (running.current != id) {
            throw new IllegalStateException("the context of " + name() + " was used outside its own events");
        }
        return running;
    }
}
