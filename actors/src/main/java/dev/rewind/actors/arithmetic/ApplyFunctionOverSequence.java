package dev.rewind.actors.arithmetic;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Input;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.List;

/** An ApplyFunction for streams. An argument that is an array is made of as many tokens as its port's {@code tokenConsumptionRate}, and a result that is an array is sent element by element. */
public final class ApplyFunctionOverSequence extends ApplyFunction {

    @Override
    public void inferTypes() {
        Type type = function.type();
        for (int i = 0; i < Math.min(inputs.length, type.arguments().size()); i++) {
            inputs[i].atLeast(elementIfArray(type.arguments().get(i)));
        }
        output.atLeast(elementIfArray(type.element()));
    }

    private static Type elementIfArray(Type type) {
        return type.kind() == Type.Kind.ARRAY ? type.element() : type;
    }

    @Override
    int count(Input input) {
        return input.tokensPerFiring();
    }

    @Override
    public void fire() {
        List<Type> wanted = function.value().type().arguments();
        Token[] arguments = new Token[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            arguments[i] = i < wanted.size() && wanted.get(i).kind() == Type.Kind.ARRAY
                    ? Channels.takeArray(inputs[i], count(inputs[i]))
                    : inputs[i].take();
        }
        Token result = function.value().apply(arguments);
        if (result.type().kind() == Type.Kind.ARRAY) {
            Channels.sendAll(result, output);
        } else {
            output.send(result);
        }
    }
}
