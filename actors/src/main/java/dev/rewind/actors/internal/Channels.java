package dev.rewind.actors.internal;

import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Moves tokens between multiports. */
public final class Channels {
    private Channels() {}

    /** Forwards one token from each channel that has one, to the channel of the same number. */
    public static void forward(Input input, Output output) {
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                output.send(channel, input.take(channel));
            }
        }
    }

    /** For an input that needs arrays: has any other token arrive as an array of one. Gives the elements' type. */
    public static Type elementType(Input input) {
        Type type = input.type();
        if (type.kind() != Type.Kind.ARRAY && type.kind() != Type.Kind.UNKNOWN && type.kind() != Type.Kind.GENERAL) {
            input.atLeast(Type.arrayOf(type, 1));
        }
        return input.type().element();
    }

    /** Takes a number of tokens from channel 0, as an array. */
    public static Token takeArray(Input input, int length) {
        return Token.array(input.type(), length, i -> input.take());
    }

    /** Sends the elements of an array, one after another. */
    public static void sendAll(Token array, Output output) {
        for (int i = 0; i < array.length(); i++) {
            output.send(array.get(i));
        }
    }

    /** Fails unless two multiports are equally wide. One that is not linked will do. */
    public static void requireEqualWidths(Input input, Output output) {
        if (output.width() > 0 && input.width() != output.width()) {
            throw new ModelException("its input has " + input.width() + " channels and its output " + output.width());
        }
    }
    /** Drops every token that waits. */
    public static void drain(Input input) {
        for (int channel = 0; channel < input.width(); channel++) {
            while (input.waiting(channel) > 0) {
                input.take(channel);
            }
        }
    }
    /** Sends a token on channel 0, or says that none will come. */
    public static void sendOrAbsent(@Nullable Token token, Output output) {
        if (token != null) {
            output.send(token);
        } else {
            output.sendAbsent(0);
        }
    }
}
