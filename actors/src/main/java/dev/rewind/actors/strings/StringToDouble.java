package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Reads a string as Java's {@code Double.parseDouble} does. */
public final class StringToDouble extends Converter {

    public StringToDouble() {
        super(Type.STRING, Type.DOUBLE);
    }

    @Override
    protected Token convert(Token token) {
        try {
            return Token.of(Double.parseDouble(token.stringValue()));
        } catch (NumberFormatException malformed) {
            throw new ModelException(token + " is not a double", malformed);
        }
    }
}
