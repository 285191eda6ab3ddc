package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Serves tokens one at a time, in order of arrival. {@code size} reports the number in the server whenever it changes.
 * More than {@code capacity} of them, unless that is 0, is an error.
 */
public final class Server extends Actor {
    private final Input input = input("input");
    private final Parameter serviceTime = parameter("serviceTime", "1.0", Type.DOUBLE)
            .nonNegative()
            .withPort()
            .formerly("newServiceTime");
    private final Parameter capacity = parameter("capacity", "0", Type.INT);
    private final Output output = output("output").independentOf(input).independentOf(serviceTime.port());
    private final Output size = output("size", Type.INT);
    private final Deque<Token> queue = new ArrayDeque<>();
    private boolean busy;
    private long done;

    @Override
    public void initialize() {
        queue.clear();
        busy = false;
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            if (queue.size() == capacity.intValue() && !queue.isEmpty()) {
                throw new ModelException("a token arrived while the server was at its capacity of " + queue.size());
            }
            queue.add(input.take());
            size.send(queue.size());
        }
        if (busy && now() == done) {
            output.send(queue.remove());
            size.send(queue.size());
            busy = false;
        }
        if (!busy && !queue.isEmpty()) {
            busy = true;
            done = after(serviceTime.doubleValue());
            fireAt(done);
        }
    }
}
