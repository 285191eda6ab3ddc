package dev.rewind.actors.strings;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Locale;

/** Applies {@code function} to a string. */
public final class StringFunction extends Converter {
    private final Parameter function = stringParameter("function", "trim").oneOf("trim", "toUpperCase", "toLowerCase");

    public StringFunction() {
        super(Type.STRING, Type.STRING);
    }

    @Override
    protected Token convert(Token token) {
        String text = token.stringValue();
        return Token.of(
                switch (function.stringValue()) {
                    case "trim" -> text.trim();
                    case "toUpperCase" -> text.toUpperCase(Locale.ROOT);
                    default -> text.toLowerCase(Locale.ROOT);
                });
    }
}
