package dev.rewind.actors.coding;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the entry of {@code table} that {@code wordLength} bits index, the lowest first. */
public final class LineCoder extends Actor {

    private final Parameter table = parameter("table", "{-1.0, 1.0}");
    private final Parameter wordLength = parameter("wordLength", "1", Type.INT).positive();
    private final Input input = input("input", Type.BOOLEAN).rate(wordLength::intValue);
    private final Output output = output("output").rate(() -> 1);

    @Override
    public void prepare() {
        ArrayParameter.check("table", table);
        Bits.words(wordLength, table);
    }

    @Override
    public void inferTypes() {
        output.atLeast(table.type().element());
    }

    @Override
    public void fire() {
        int index = 0;
        for (int bit = 0; bit < wordLength.intValue(); bit++) {
            index |= Bits.take(input) << bit;
        }
        output.send(table.value().get(index));
    }
}
