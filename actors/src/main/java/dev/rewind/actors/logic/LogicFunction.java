package dev.rewind.actors.logic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Locale;

/** Combines the tokens present by {@code function}: and, or, xor, nand, nor or xnor. It sends nothing if none is present. */
public class LogicFunction extends Actor {

    final Input input = input("input", Type.BOOLEAN).multiport();
    final Output output = output("output", Type.BOOLEAN);
    private final Parameter function;

    public LogicFunction() {
        function = textParameter("function", "and");
    }

    LogicFunction(String parameterName) {
        function = stringParameter(parameterName, "and");
    }

    @Override
    public void prepare() {
        combine(0, 0);
    }

    final boolean combine(int trues, int falses) {
        return switch (function.stringValue().strip().toLowerCase(Locale.ROOT)) {
            case "and" -> falses == 0;
            case "nand" -> falses > 0;
            case "or" -> trues > 0;
            case "nor" -> trues == 0;
            case "xor" -> trues % 2 == 1;
            case "xnor" -> trues % 2 == 0;
            default ->
                throw new ModelException(
                        "the function must be one of and, or, xor, nand, nor, xnor, but is " + function.stringValue());
        };
    }

    final int count(Token value) {
        int count = 0;
        for (int channel = 0; channel < input.width(); channel++) {
            count += value.equals(input.peek(channel)) ? 1 : 0;
        }
        return count;
    }

    @Override
    public void fire() {
        int trues = count(Token.TRUE);
        int falses = count(Token.FALSE);
        if (trues + falses > 0) {
            output.send(combine(trues, falses));
        }
    }

    @Override
    public void commit() {
        input.takeAny();
    }
}
