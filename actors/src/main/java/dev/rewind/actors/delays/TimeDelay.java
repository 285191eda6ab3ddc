package dev.rewind.actors.delays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.spi.EarlySending;
import java.util.PriorityQueue;

/** The TimeDelay of version 11. A token keeps its microstep, or gets the next if {@code delay} is 0. Tokens leave in the order of their tags, one in each firing. */
public final class TimeDelay extends Actor {

    private record Pending(long time, int microstep, long number, Token token) implements Comparable<Pending> {
        @Override
        public int compareTo(Pending other) {
            return time != other.time
                    ? Long.compare(time, other.time)
                    : microstep != other.microstep
                            ? Integer.compare(microstep, other.microstep)
                            : Long.compare(number, other.number);
        }
    }

    private final Input input = input("input");
    private final Parameter delay =
            parameter("delay", "1.0", Type.DOUBLE).nonNegative().withManualPort();
    private final Parameter minimumDelay =
            parameter("minimumDelay", "delay", Type.DOUBLE).nonNegative();
    private final Output output = output("output").independentOf(input).independentOf(delay.port());
    private final PriorityQueue<Pending> pending = new PriorityQueue<>();
    private final VisibleDelay visible = new VisibleDelay();
    private long arrivals;

    public TimeDelay() {
        context().fireEarly();
    }

    @Override
    public void initialize() {
        pending.clear();
    }

    @Override
    public void fire() {
        Pending first = pending.peek();
        if (first != null && (first.time < now() || (first.time == now() && first.microstep <= microstep()))) {
            Token token = pending.remove().token;
            if (EarlySending.suits(output)) {
                visible.send(output, token, now());
            } else {
                output.send(token);
            }
        }
    }

    @Override
    public void commit() {
        delay.update();
        if (delay.doubleValue() < minimumDelay.doubleValue()) {
            throw new ModelException(
                    "the delay, " + delay.value() + ", is below the minimumDelay of " + minimumDelay.value());
        }
        if (!pending.isEmpty() && pending.element().time <= now()) {
            fireAt(now());
        }
        if (input.hasToken()) {
            long due = after(delay.doubleValue());
            int dueMicrostep = due == now() ? microstep() + 1 : microstep();
            Token token = input.take();
            pending.add(new Pending(due, dueMicrostep, arrivals++, token));
            context().fireAt(due, dueMicrostep);
            if (EarlySending.suits(output)) {
                visible.arrived(output, token, now(), due, dueMicrostep);
            }
        }
    }
}
