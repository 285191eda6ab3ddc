package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.function.BiFunction;

/** Fails the run unless the listed ports and parameters of the actors beside it have the listed types. */
public final class TypeTest extends Actor {
    private final Input input = input("input").multiport();
    private final Parameter portTypes = parameter("portTypes", "");
    private final Parameter parameterTypes = parameter("parameterTypes", "");
    private final Parameter trainingMode = parameter("trainingMode", "false", Type.BOOLEAN);

    public TypeTest() {
        context().compared(0);
    }

    @Override
    public void initialize() {
        if (trainingMode.booleanValue()) {
            context().warn("trainingMode is on, so nothing is checked");
        } else {
            check(portTypes, context()::portType);
            check(parameterTypes, context()::parameterType);
        }
    }

    private static void check(Parameter expected, BiFunction<String, String, Type> types) {
        Token actors = expected.hasValue() ? expected.value() : Token.NIL;
        for (String actor : actors.type().labels()) {
            for (String name : actors.get(actor).type().labels()) {
                String wanted = actors.get(actor).get(name).stringValue();
                Type actual = types.apply(actor, name);
                if (!actual.toString().equals(wanted)) {
                    throw new ModelException(
                            "test failed: " + actor + "." + name + " has type " + actual + ", not " + wanted);
                }
            }
        }
    }

    @Override
    public void fire() {
        input.takeAny();
    }
}
