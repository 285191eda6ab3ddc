package dev.rewind.actors.logic;

import dev.rewind.model.Token;

/** A LogicFunction that sends as soon as the known channels settle the result, and so may be in a loop. */
public class NonStrictLogicFunction extends LogicFunction {

    public NonStrictLogicFunction() {
        this("function");
    }

    NonStrictLogicFunction(String parameterName) {
        super(parameterName);
        output.independentOf(input);
        context().beNonStrict();
    }

    @Override
    public void fire() {
        int trues = count(Token.TRUE);
        int falses = count(Token.FALSE);
        boolean result = combine(trues, falses);
        if (input.isKnown() || (result == combine(trues + 1, falses) && result == combine(trues, falses + 1))) {
            super.fire();
        }
    }
}
