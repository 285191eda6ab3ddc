package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the length of a string. */
public final class StringLength extends Converter {

    public StringLength() {
        super(Type.STRING, Type.INT);
    }

    @Override
    protected Token convert(Token token) {
        return Token.of(token.stringValue().length());
    }
}
