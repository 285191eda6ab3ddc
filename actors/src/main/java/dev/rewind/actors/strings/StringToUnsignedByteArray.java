package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.nio.charset.StandardCharsets;

/** Sends the bytes of a string in UTF-8. */
public final class StringToUnsignedByteArray extends Converter {

    public StringToUnsignedByteArray() {
        super(Type.STRING, Type.arrayOf(Type.UNSIGNED_BYTE));
    }

    @Override
    protected Token convert(Token token) {
        byte[] bytes = token.stringValue().getBytes(StandardCharsets.UTF_8);
        return Token.array(Type.UNSIGNED_BYTE, bytes.length, i -> Token.ofUnsignedByte(bytes[i]));
    }
}
