package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.nio.charset.StandardCharsets;

/** Sends the bytes of a string in UTF-8, as signed ints. */
public final class StringToIntArray extends Converter {

    public StringToIntArray() {
        super(Type.STRING, Type.arrayOf(Type.INT));
    }

    @Override
    protected Token convert(Token token) {
        byte[] bytes = token.stringValue().getBytes(StandardCharsets.UTF_8);
        return Token.array(Type.INT, bytes.length, i -> Token.of((int) bytes[i]));
    }
}
