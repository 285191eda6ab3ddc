package dev.rewind.actors.conversions;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the double nearest to a fixed-point number. */
public final class FixToDouble extends Converter {

    public FixToDouble() {
        super(Type.FIXED_POINT, Type.DOUBLE);
    }

    @Override
    protected Token convert(Token token) {
        return Token.of(token.fixValue().value().doubleValue());
    }
}
