package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The Server of version 11. A job keeps the {@code serviceTime} and {@code priority} that held when it arrived. One of a higher priority interrupts the job in service, which goes on later. Every firing sends the {@code size}. */
public final class PriorityServer extends Actor {

    private record Job(double priority, long number, long work, Token token) implements Comparable<Job> {
        @Override
        public int compareTo(Job other) {
            return priority != other.priority
                    ? Double.compare(other.priority, priority)
                    : Long.compare(number, other.number);
        }
    }

    private final Input input = input("input");
    private final Parameter serviceTime = parameter("serviceTime", "1.0", Type.DOUBLE)
            .nonNegative()
            .withPort()
            .formerly("newServiceTime");
    private final Parameter priority = parameter("priority", "0.0", Type.DOUBLE).withPort();
    private final Parameter capacity = parameter("capacity", "0", Type.INT);
    private final Output output = output("output")
            .independentOf(input)
            .independentOf(serviceTime.port())
            .independentOf(priority.port());
    private final Output size = output("size", Type.INT);
    private final PriorityQueue<Job> waiting = new PriorityQueue<>();
    private @Nullable Job served;
    private long done;
    private long arrivals;

    @Override
    public void inferTypes() {
        output.atLeast(input.type());
    }

    @Override
    public void initialize() {
        waiting.clear();
        served = null;
    }

    private int size() {
        return waiting.size() + (served == null ? 0 : 1);
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            if (size() == capacity.intValue() && size() > 0) {
                throw new ModelException("a token arrived while the server was at its capacity of " + size());
            }
            waiting.add(new Job(priority.doubleValue(), arrivals++, ticks(serviceTime.doubleValue()), input.take()));
        }
        if (served != null && now() == done) {
            output.send(served.token);
            served = null;
        }
        size.send(size());
    }

    @Override
    public void commit() {
        if (served != null && !waiting.isEmpty() && waiting.element().priority > served.priority) {
            waiting.add(new Job(served.priority, served.number, done - now(), served.token));
            served = null;
        }
        if (served == null && !waiting.isEmpty()) {
            served = waiting.remove();
            done = after(timeOf(served.work));
            fireAt(done);
        }
    }
}
