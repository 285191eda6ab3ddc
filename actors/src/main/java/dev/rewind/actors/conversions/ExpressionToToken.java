package dev.rewind.actors.conversions;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Formula;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends the value of the expression in a string, in the actor's scope. The output is general, unless the model gives it a type. */
public final class ExpressionToToken extends Actor {

    private final Input input = input("input", Type.STRING).rate(1);
    private final Output output = output("output");
    private @Nullable Formula formula;

    @Override
    public void prepare() {
        formula = context().formula("eval(_text)", List.of("_text"));
    }

    @Override
    public void inferTypes() {
        output.byDefault(Type.GENERAL);
    }

    @Override
    public void fire() {
        output.send(requireNonNull(formula).evaluate(input.take()));
    }
}
