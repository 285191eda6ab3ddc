package dev.rewind.actors.arrays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Concatenates the arrays on its channels. It waits for all of them; in version 11, it skips those without a token. */
public final class ArrayAppend extends Actor {
    private final Input input = input("input").multiport();
    private final Output output = output("output");

    public ArrayAppend() {
        if (context().ptolemy() == PtolemyVersion.V8) {
            input.rate(1);
        }
    }

    @Override
    public void inferTypes() {
        input.atLeast(Type.arrayOf(Type.UNKNOWN));
        output.atLeast(Type.arrayOf(input.type().element()));
    }

    @Override
    public void fire() {
        List<Token> elements = new ArrayList<>();
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                elements.addAll(input.take(channel).elements());
            }
        }
        output.send(Token.array(elements));
    }
}
