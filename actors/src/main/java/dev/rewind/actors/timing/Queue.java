package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Holds tokens, and releases the oldest on a trigger. With {@code persistentTrigger}, a trigger that finds nothing lets
 * the next input through. An input that finds {@code capacity} tokens, unless that is 0, is dropped.
 */
public final class Queue extends Actor {
    private final Input input = input("input");
    private final Input trigger = input("trigger").multiport();
    private final Output output = output("output").independentOf(input);
    private final Output size = output("size", Type.INT);
    private final Parameter capacity = parameter("capacity", "0", Type.INT);
    private final Parameter persistentTrigger = parameter("persistentTrigger", "false", Type.BOOLEAN);
    private final Deque<Token> queue = new ArrayDeque<>();
    private boolean owed;

    @Override
    public void inferTypes() {
        output.atLeast(input.type());
    }

    @Override
    public void initialize() {
        queue.clear();
        owed = false;
    }

    @Override
    public boolean ready() {
        return input.hasToken() || trigger.hasToken();
    }

    @Override
    public void fire() {
        boolean release = trigger.takeAny() || owed;
        if (input.hasToken()) {
            Token token = input.take();
            if (release || capacity.intValue() <= 0 || queue.size() < capacity.intValue()) {
                queue.add(token);
            }
        }
        owed = release && queue.isEmpty() && persistentTrigger.booleanValue();
        if (release && !queue.isEmpty()) {
            output.send(queue.remove());
        }
        size.send(queue.size());
    }
}
