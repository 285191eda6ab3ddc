package dev.rewind.actors.conversions;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Passes on a double, and sends NaN for any other token. */
public final class AnythingToDouble extends Converter {

    public AnythingToDouble() {
        super(Type.UNKNOWN, Type.DOUBLE);
    }

    @Override
    protected Token convert(Token token) {
        return token.type().equals(Type.DOUBLE) ? token : Token.of(Double.NaN);
    }
}
