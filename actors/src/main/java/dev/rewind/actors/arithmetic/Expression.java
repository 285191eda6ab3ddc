package dev.rewind.actors.arithmetic;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Formula;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sends the value of {@code expression} when every connected input has a token. The model declares the inputs. The
 * expression may name them, {@code time}, {@code iteration} (from 1) and the parameters in scope.
 */
public class Expression extends Actor {
    protected final Output output = output("output");
    private final Parameter expression = textParameter("expression", "");
    protected Input[] inputs = context().modelInputs().toArray(new Input[0]);
    private @Nullable Formula formula;
    private int iteration;

    @Override
    public void prepare() {
        List<String> names = new ArrayList<>(List.of("time", "iteration"));
        List<Input> connected = new ArrayList<>();
        for (Input input : inputs) {
            if (names.contains(input.name())) {
                throw new ModelException(
                        "a port cannot be named " + input.name() + ", which the expression already knows");
            }
            if (input.isConnected() || (input.width() > 0 && isNamed(input))) {
                connected.add(input.rate(1));
                names.add(input.name());
            }
        }
        inputs = connected.toArray(new Input[0]);
        formula = context().formula(expression.stringValue(), names);
    }

    /** An input that is linked, though nothing feeds it, holds up an expression that needs it. */
    private boolean isNamed(Input input) {
        try {
            context().formula(input.name(), List.of());
            return false;
        } catch (ModelException undefined) {
            return expression.stringValue().matches("(?s).*\\b" + Pattern.quote(input.name()) + "\\b.*");
        }
    }

    @Override
    public void inferTypes() {
        List<Type> types = new ArrayList<>(List.of(Type.DOUBLE, Type.INT));
        for (Input input : inputs) {
            types.add(input.type());
        }
        output.atLeast(requireNonNull(formula).type(types));
    }

    @Override
    public void initialize() {
        iteration = 0;
    }

    @Override
    public void fire() {
        Token[] values = new Token[inputs.length + 2];
        values[0] = Token.of(time());
        values[1] = Token.of(++iteration);
        for (int i = 0; i < inputs.length; i++) {
            values[i + 2] = inputs[i].take();
        }
        send(requireNonNull(formula).evaluate(values), values);
    }
    /** Sends the result. The arguments are the time, the iteration and the inputs. */
    protected void send(Token result, Token[] arguments) {
        output.send(result);
    }
}
