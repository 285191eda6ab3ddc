package dev.rewind.actors.files;

import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A LineWriter for tokens of any type, which writes their printed form. */
public final class ExpressionWriter extends LineWriter {
    public ExpressionWriter() {
        super(Type.UNKNOWN);
    }

    @Override
    String textOf(Token token) {
        return token.toString();
    }
}
