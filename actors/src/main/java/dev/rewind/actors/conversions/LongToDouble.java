package dev.rewind.actors.conversions;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the double nearest to a long. */
public final class LongToDouble extends Converter {

    public LongToDouble() {
        super(Type.LONG, Type.DOUBLE);
    }

    @Override
    protected Token convert(Token token) {
        return Token.of((double) token.longValue());
    }
}
