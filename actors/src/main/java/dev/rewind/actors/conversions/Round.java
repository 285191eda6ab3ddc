package dev.rewind.actors.conversions;

import dev.rewind.actors.internal.Converter;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Rounds a double to an int by {@code function}. {@code round} takes halves upwards, and {@code truncate} goes towards 0. */
public final class Round extends Converter {
    private final Parameter function = textParameter("function", "round").oneOf("ceil", "floor", "round", "truncate");

    public Round() {
        super(Type.DOUBLE, Type.INT);
    }

    @Override
    protected Token convert(Token token) {
        double x = token.doubleValue();
        if (Double.isNaN(x)) {
            throw new ModelException("NaN cannot be rounded");
        }
        return Token.of((int)
                switch (function.stringValue()) {
                    case "ceil" -> Math.ceil(x);
                    case "floor" -> Math.floor(x);
                    case "round" -> (double) Math.round(x);
                    default -> x;
                });
    }
}
