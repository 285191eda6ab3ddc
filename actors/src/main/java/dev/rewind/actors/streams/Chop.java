package dev.rewind.actors.streams;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.actors.internal.TokenHistory;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/**
 * Reads a block of one length and writes one of another, shifted by {@code offset}. Positions after the input are zero;
 * those before it hold earlier inputs if {@code usePastInputs}, and are otherwise zero too.
 */
public final class Chop extends Actor {
    private final Parameter numberToRead =
            parameter("numberToRead", "128", Type.INT).positive();
    private final Parameter numberToWrite =
            parameter("numberToWrite", "64", Type.INT).positive();
    private final Parameter offset = parameter("offset", "0", Type.INT);
    private final Parameter usePastInputs = parameter("usePastInputs", "true", Type.BOOLEAN);
    private final Input input = input("input").rate(numberToRead::intValue);
    private final Output output = output("output").rate(numberToWrite::intValue);
    private final TokenHistory history = new TokenHistory();

    @Override
    public void initialize() {
        history.clear();
    }

    @Override
    public void fire() {
        int read = numberToRead.intValue();
        int kept = read + (usePastInputs.booleanValue() ? Sizes.bounded("offset", Math.max(0, offset.intValue())) : 0);
        history.resize(kept);
        for (int i = 0; i < read; i++) {
            history.add(input.take());
        }
        int write = Sizes.bounded("numberToWrite", numberToWrite.intValue());
        for (int i = 0; i < write; i++) {
            long age = read - 1L - i + offset.intValue();
            output.send(
                    age >= 0 && age < kept
                            ? history.get((int) age)
                            : history.get(0).zero());
        }
    }
}
