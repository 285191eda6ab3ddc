package dev.rewind.actors.control;

import static java.util.Objects.requireNonNull;

import dev.rewind.actors.arithmetic.Expression;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.HashMap;
import java.util.Map;

/** An Expression that fails the run with {@code message} if it is false. It passes each input p on to the output {@code _correspondingOutputPort_p}. */
public final class Assert extends Expression {

    private final Parameter message = stringParameter("message", "Assertion failed.");
    private final Map<String, Output> passes = new HashMap<>();

    public Assert() {
        for (Input input : inputs) {
            passes.put(input.name(), output("_correspondingOutputPort_" + input.name()));
        }
    }

    @Override
    public void inferTypes() {
        output.atLeast(Type.BOOLEAN);
        for (Input input : inputs) {
            requireNonNull(passes.get(input.name())).atLeast(input.type());
        }
    }

    @Override
    protected void send(Token result, Token[] arguments) {
        if (!result.booleanValue()) {
            throw new ModelException(message.stringValue());
        }
        output.send(result);
        for (int i = 0; i < inputs.length; i++) {
            requireNonNull(passes.get(inputs[i].name())).send(arguments[i + 2]);
        }
    }
}
