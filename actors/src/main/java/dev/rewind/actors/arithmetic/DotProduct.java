package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the sum of the products of the elements of two arrays, or two matrices, of one shape. */
public final class DotProduct extends Actor {

    private final Input input1 = input("input1").rate(1);
    private final Input input2 = input("input2").rate(1);
    private final Output output = output("output");

    @Override
    public void inferTypes() {
        output.atLeast(input1.type().element().or(input2.type().element()));
    }

    @Override
    public void fire() {
        Token a = input1.take();
        Token b = input2.take();
        if (a.length() != b.length()
                || a.length() == 0
                || (a.type().kind() == Type.Kind.MATRIX && a.columns() != b.columns())) {
            throw new ModelException("its inputs must have one shape, and not be empty; they have " + a.length()
                    + " and " + b.length() + " elements");
        }
        Token sum = a.get(0).multiply(b.get(0));
        for (int i = 1; i < a.length(); i++) {
            sum = sum.add(a.get(i).multiply(b.get(i)));
        }
        output.send(sum);
    }
}
