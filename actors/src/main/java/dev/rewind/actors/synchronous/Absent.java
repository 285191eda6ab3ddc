package dev.rewind.actors.synchronous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;

/** Never sends. {@code outputType} names the type of its output. */
public final class Absent extends Actor {

    private final Input trigger = input("trigger").multiport().takesAnything();
    private final Output output = output("output").independentOf(trigger);
    private final Parameter outputType = textParameter("outputType", "int");

    public Absent() {
        context().fireEarly();
    }

    @Override
    public void inferTypes() {
        output.atLeast(Token.evaluate(outputType.stringValue()).type());
    }

    @Override
    public void fire() {
        output.sendAbsent(0);
    }

    @Override
    public void commit() {
        trigger.takeAny();
    }
}
