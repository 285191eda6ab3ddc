package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.List;

/** Compares tokens with {@code correctValues}. */
abstract class Checker extends Actor {
    final Input input = input("input").takesAnything();
    private final Parameter correctValues = parameter("correctValues", "{true}");
    private final Parameter tolerance = parameter("tolerance", "1.0E-9", Type.DOUBLE);
    private final Parameter trainingMode =
            parameter("trainingMode", "false", Type.BOOLEAN).sharedAmong("test");
    private final Parameter requireAll =
            parameter("requireAllCorrectValues", "true", Type.BOOLEAN).sharedAmong("test");
    boolean fired;
    private int seen;
    private long compared;

    Checker() {
        context().compared(0);
    }

    @Override
    public void initialize() {
        seen = 0;
        if (trainingMode.booleanValue()) {
            context().warn("trainingMode is on, so nothing is checked");
        }
    }

    final boolean expectsMore() {
        return !trainingMode.booleanValue() && seen < expected().length();
    }

    final Token nextExpected() {
        return expected().get(seen++);
    }

    /** A single value stands for an array of one. */
    private Token expected() {
        Token values = correctValues.value();
        Type.Kind kind = values.type().kind();
        return kind == Type.Kind.ARRAY || kind == Type.Kind.MATRIX ? values : Token.array(List.of(values));
    }

    final void compare(Token actual, Token expected) {
        compared++;
        if (!actual.isCloseTo(expected, tolerance.doubleValue())) {
            throw failure("got " + actual + " where " + expected + " was expected");
        }
    }

    final ModelException failure(String cause) {
        return new ModelException("test failed at value " + (seen - 1) + " (time " + time() + "): " + cause);
    }

    @Override
    public void finish() {
        context().compared(compared);
        if (!fired && !trainingMode.booleanValue()) {
            throw new ModelException("test failed: it was never fired");
        }
        if (expectsMore() && requireAll.booleanValue()) {
            throw new ModelException(
                    "test failed: only " + seen + " of the " + expected().length() + " expected values came");
        }
    }
}
