package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends whether a string is {@code true}, in any case. */
public final class StringToBoolean extends Converter {

    public StringToBoolean() {
        super(Type.STRING, Type.BOOLEAN);
    }

    @Override
    protected Token convert(Token token) {
        return Token.of(Boolean.parseBoolean(token.stringValue()));
    }
}
