package app;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the sum of all its inputs so far. */
public class RunningTotal extends Actor {
    private final Input input = input("input", Type.INT);
    private final Output output = output("output", Type.INT);
    private Token total = Token.of(0);

    @Override
    public void fire() {
        while (input.hasToken()) {
            total = total.add(input.take());
            output.send(total);
        }
    }
}
