package dev.rewind.engine.spi;

import dev.rewind.engine.internal.message.MessageCopier;
import dev.rewind.engine.internal.process.Executor;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.Events;
import org.jspecify.annotations.Nullable;

/** A process with no object between itself and the kernel, for those whose speed matters. Others are {@link Handler}s. */
public abstract class KernelProcess extends ProcessControl implements Dispatch {
    /** Ports are numbered below this. */
    protected static final int MOST_PORTS = Events.MOST_PORTS;

    /** The process with this number. */
    protected KernelProcess(int id) {
        super(id);
    }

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
                || target >= running.processes.length) {
            throw new IllegalArgumentException("an event for process " + target + ", port " + port + ", at tick " + time
                    + ", order " + order + " is out of range, or not after its cause");
        }
        post(target, time, order, port, payload);
    }

    /** As {@link #send}, for a caller that has checked the arguments. Returns the event's number. */
    protected final long post(int target, long time, long order, int port, @Nullable Object payload) {
        return pass(target, time, order, port, payload == null ? null : MessageCopier.forDelivery(payload));
    }

    /** As {@link #post}, for a payload that is known to be immutable. */
    protected final long pass(int target, long time, long order, int port, @Nullable Object sent) {
        long number = counter++;
        Executor running = running();
        long route = Events.route(target, id, number);
        long serial = Events.serial(number, incarnation, port);
        if (time != running.time || !running.offerForNow(order, route, serial, sent)) {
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
