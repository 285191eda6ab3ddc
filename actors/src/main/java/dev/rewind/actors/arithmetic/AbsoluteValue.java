package dev.rewind.actors.arithmetic;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** Sends the magnitude of its input. That of a complex number is a double. */
public final class AbsoluteValue extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");

    @Override
    public void inferTypes() {
        output.atLeast(magnitude(input.type()));
    }

    private static Type magnitude(Type type) {
        return switch (type.kind()) {
            case COMPLEX -> Type.DOUBLE;
            case ARRAY -> Type.arrayOf(magnitude(type.element()), type.length());
            case MATRIX -> Type.matrixOf(magnitude(type.element()));
            default -> type;
        };
    }

    @Override
    public void fire() {
        output.send(input.take().abs());
    }
}
