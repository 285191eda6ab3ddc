package dev.rewind.actors.conversions;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends {@code trueValue} or {@code falseValue}. */
public final class BooleanToAnything extends Actor {

    private final Input input = input("input", Type.BOOLEAN).rate(1);
    private final Output output = output("output");
    private final Parameter trueValue = parameter("trueValue", "1");
    private final Parameter falseValue = parameter("falseValue", "0");

    @Override
    public void inferTypes() {
        output.atLeast(trueValue.type().or(falseValue.type()));
    }

    @Override
    public void fire() {
        output.send((input.take().booleanValue() ? trueValue : falseValue).value());
    }
}
