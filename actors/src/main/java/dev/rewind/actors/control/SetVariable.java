package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * Sets the variable {@code variableName} of a container. If {@code delayed}, it sends the old value and the new one
 * takes effect after the current tag or iteration; otherwise it sets the variable at once and sends the new value.
 */
public final class SetVariable extends Actor {
    private final Input input = input("input");
    private final Output output = output("output");
    private final Parameter variableName = textParameter("variableName", "");
    private final Parameter delayed = parameter("delayed", "true", Type.BOOLEAN);
    private @Nullable Parameter variable;

    @Override
    public void prepare() {
        variable = variableName.stringValue().isEmpty() ? null : context().variable(variableName.stringValue());
    }

    @Override
    public void inferTypes() {
        output.atLeast(input.type());
        if (variable != null) {
            variable.atLeast(input.type());
            output.atLeast(variable.type());
        }
    }

    @Override
    public void fire() {
        Token token = input.hasToken() ? input.take() : null;
        if (variable == null) {
            return;
        }
        if (delayed.booleanValue()) {
            if (variable.hasValue()) {
                output.send(variable.value());
            }
            if (token != null) {
                variable.setLater(token);
            }
        } else if (token != null) {
            variable.set(token);
            output.send(token);
        }
    }
}
