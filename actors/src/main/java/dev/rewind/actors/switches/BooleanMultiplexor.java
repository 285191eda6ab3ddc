package dev.rewind.actors.switches;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** When all its inputs have a token, takes them all, and forwards the one that {@code select} chooses. */
public final class BooleanMultiplexor extends Actor {

    private final Input trueInput = input("trueInput").rate(1);
    private final Input falseInput = input("falseInput").rate(1);
    private final Input select = input("select", Type.BOOLEAN).rate(1);
    private final Output output = output("output");

    @Override
    public void fire() {
        Token ifTrue = trueInput.take();
        Token ifFalse = falseInput.take();
        output.send(select.take().booleanValue() ? ifTrue : ifFalse);
    }
}
