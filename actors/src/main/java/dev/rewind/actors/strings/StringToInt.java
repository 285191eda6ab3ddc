package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Reads a string as Java's {@code Integer.parseInt} does. */
public final class StringToInt extends Converter {

    public StringToInt() {
        super(Type.STRING, Type.INT);
    }

    @Override
    protected Token convert(Token token) {
        try {
            return Token.of(Integer.parseInt(token.stringValue()));
        } catch (NumberFormatException malformed) {
            throw new ModelException(token + " is not an int", malformed);
        }
    }
}
