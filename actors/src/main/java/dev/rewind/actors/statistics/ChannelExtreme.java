package dev.rewind.actors.statistics;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the most extreme of the tokens present, and its channel. */
abstract class ChannelExtreme extends Actor {

    private final Input input = input("input").multiport();
    private final Output value;
    private final Output channelNumber = output("channelNumber", Type.INT).multiport();
    private final boolean largest;

    ChannelExtreme(String outputName, boolean largest) {
        value = output(outputName).multiport();
        this.largest = largest;
    }

    static boolean beats(Token one, Token other, boolean largest) {
        Token a = one.type().kind() == Type.Kind.COMPLEX ? one.abs() : one;
        Token b = other.type().kind() == Type.Kind.COMPLEX ? other.abs() : other;
        return largest ? b.isLessThan(a) : a.isLessThan(b);
    }

    @Override
    public void fire() {
        Token best = null;
        int where = 0;
        for (int channel = 0; channel < input.width(); channel++) {
            Token token = input.hasToken(channel) ? input.take(channel) : null;
            if (token != null && (best == null || beats(token, best, largest))) {
                best = token;
                where = channel;
            }
        }
        if (best != null) {
            value.send(best);
            channelNumber.send(where);
        }
    }
}
