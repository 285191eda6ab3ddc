package dev.rewind.actors.internal;

import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Checks on a parameter that is an array of any type, so that its declaration cannot say so. */
public final class ArrayParameter {
    private ArrayParameter() {}

    /** Fails unless it is an array. */
    public static void check(String name, Parameter parameter) {
        Token value = parameter.value();
        if (value.type().kind() != Type.Kind.ARRAY) {
            throw new ModelException(name + " must be an array, but is " + value + "; write {" + value + "}");
        }
    }

    /** Fails unless it is an array that has an element. */
    public static void checkFilled(String name, Parameter parameter) {
        check(name, parameter);
        if (parameter.value().length() == 0) {
            throw new ModelException(name + " is empty; give it at least one element");
        }
    }
}
