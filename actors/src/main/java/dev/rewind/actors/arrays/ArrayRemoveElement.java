package dev.rewind.actors.arrays;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Sends an array without the elements that have the type and value of {@code element}. */
public final class ArrayRemoveElement extends Actor {

    private final Input array = input("array").awaited();
    private final Output output = output("output");
    private final Parameter element = parameter("element", "").withPort();

    @Override
    public void inferTypes() {
        array.atLeast(Type.arrayOf(element.type()));
        output.atLeast(Type.arrayOf(array.type().element()));
    }

    @Override
    public void fire() {
        List<Token> kept = new ArrayList<>();
        for (Token each : array.take().elements()) {
            if (!each.equals(element.value())) {
                kept.add(each);
            }
        }
        output.send(Token.array(kept));
    }
}
