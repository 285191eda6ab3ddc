package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;

/** Sends the value of {@code function} for the inputs that the model declares, in their order, when all have a token. */
public class ApplyFunction extends Actor {

    final Output output = output("output");
    final Parameter function = parameter("function", "").withManualPort();
    final Input[] inputs = context().modelInputs().toArray(new Input[0]);

    @Override
    public void inferTypes() {
        output.atLeast(function.type().element());
    }

    @Override
    public boolean ready() {
        function.update();
        for (Input input : inputs) {
            if (input.waiting(0) < count(input) && !(count(input) == 1 && input.hasToken())) {
                return false;
            }
        }
        return function.hasValue();
    }

    int count(Input input) {
        return 1;
    }

    @Override
    public void fire() {
        Token[] arguments = new Token[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            arguments[i] = inputs[i].take();
        }
        output.send(function.value().apply(arguments));
    }
}
