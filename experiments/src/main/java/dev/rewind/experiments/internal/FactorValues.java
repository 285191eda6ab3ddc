package dev.rewind.experiments.internal;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.spi.RecordLabels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values of a parameter, and their text. */
public final class FactorValues {
    private FactorValues() {}

    /** The elements of an array or a matrix. */
    public static List<Token> of(String name, String array) {
        Token token;
        try {
            token = Token.evaluate(array);
        } catch (ModelException wrong) {
            throw new IllegalArgumentException("the values of " + name + " are wrong: " + wrong.getMessage(), wrong);
        }
        if (token.type().kind() != Type.Kind.ARRAY && token.type().kind() != Type.Kind.MATRIX) {
            throw new IllegalArgumentException(
                    "the values of " + name + " must be an array, such as {1, 2, 5} or [0:0.5:2], not " + array);
        }
        return token.elements();
    }

    /** Refuses values that would give no run, or two runs with one seed. */
    public static void check(String name, List<Token> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException(name + " has no values; give it at least one");
        }
        Set<String> seen = new HashSet<>();
        for (Token value : values) {
            if (!seen.add(expression(value))) {
                throw new IllegalArgumentException(
                        name + " has the value " + value + " twice; use replications to repeat a point");
            }
        }
    }

    /** An expression for a value. A double is written in full, where the language's own printing rounds it. */
    public static String expression(Token value) {
        return switch (value.type().kind()) {
            // The language negates by subtracting from zero.
            case DOUBLE -> Double.compare(value.doubleValue(), -0.0) == 0 ? "0.0 * -1.0" : number(value.doubleValue());
            case ARRAY -> value.length() == 0 ? value.toString() : "{" + joined(value.elements()) + "}";
            case MATRIX ->
                IntStream.range(0, value.rows())
                        .mapToObj(row ->
                                joined(value.elements().subList(row * value.columns(), (row + 1) * value.columns())))
                        .collect(Collectors.joining("; ", "[", "]"));
            case RECORD ->
                value.fields().entrySet().stream()
                        .map(field -> RecordLabels.expression(field.getKey()) + " = " + expression(field.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
            default -> value.toString();
        };
    }

    private static String joined(List<Token> elements) {
        return elements.stream().map(FactorValues::expression).collect(Collectors.joining(", "));
    }

    /** The fewest digits that give the number back. The JDK's own differ between its versions for a few numbers. */
    static String number(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal digits = exact.round(new MathContext(15));
        for (int precision = 16; Double.parseDouble(digits.toString()) != value; precision++) {
            digits = exact.round(new MathContext(precision));
        }
        digits = digits.stripTrailingZeros();
        if (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15) {
            return digits.toString().replace("E+", "E");
        }
        return digits.scale() > 0 ? digits.toPlainString() : digits.toPlainString() + ".0";
    }
}
