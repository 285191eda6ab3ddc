package dev.rewind.actors.internal;

import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;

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
}
