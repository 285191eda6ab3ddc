package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** Divides the product of the tokens on {@code multiply} by that of the tokens on {@code divide}. */
public final class MultiplyDivide extends Actor {
    private final Input multiply = input("multiply").multiport();
    private final Input divide = input("divide").multiport();
    private final Output output = output("output");

    @Override
    public void inferTypes() {
        output.atLeast(multiply.type().plus(divide.type()));
    }

    @Override
    public void fire() {
        Token numerator = product(multiply);
        Token denominator = product(divide);
        if (denominator != null) {
            output.send((numerator == null ? denominator.one() : numerator).divide(denominator));
        } else if (numerator != null) {
            output.send(numerator);
        }
    }

    private static @Nullable Token product(Input input) {
        Token product = null;
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                product = product == null ? input.take(channel) : product.multiply(input.take(channel));
            }
        }
        return product;
    }
}
