package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.nio.charset.StandardCharsets;

/** Sends the string that some bytes are in UTF-8. */
public final class UnsignedByteArrayToString extends Converter {

    public UnsignedByteArrayToString() {
        super(Type.arrayOf(Type.UNSIGNED_BYTE), Type.STRING);
    }

    @Override
    protected Token convert(Token token) {
        byte[] bytes = new byte[token.length()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) token.get(i).intValue();
        }
        return Token.of(new String(bytes, StandardCharsets.UTF_8));
    }
}
