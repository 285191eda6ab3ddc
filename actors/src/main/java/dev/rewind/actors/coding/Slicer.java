package dev.rewind.actors.coding;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the index of the entry of {@code table} that is nearest to its input, as {@code wordLength} bits, the lowest first. */
public final class Slicer extends Actor {

    private final Parameter table = parameter("table", "{-1.0, 1.0}", Type.arrayOf(Type.COMPLEX));
    private final Parameter wordLength = parameter("wordLength", "1", Type.INT).positive();
    private final Input input = input("input", Type.COMPLEX).rate(1);
    private final Output output = output("output", Type.BOOLEAN).rate(wordLength::intValue);

    @Override
    public void fire() {
        Token x = input.take();
        int best = 0;
        for (int i = Bits.words(wordLength, table) - 1, nearest = i; i >= 0; i--) {
            nearest = x.subtract(table.value().get(nearest))
                            .abs()
                            .isLessThan(x.subtract(table.value().get(i)).abs())
                    ? nearest
                    : i;
            best = nearest;
        }
        for (int bit = 0; bit < wordLength.intValue(); bit++) {
            output.send(((best >> bit) & 1) == 1);
        }
    }
}
