package dev.rewind.model.internal.token;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type.Kind;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Order and equality of tokens, after conversion to their common type. */
public final class Comparison {
    private Comparison() {}

    /** Whether one real number is less than another. */
    public static boolean less(Token a, Token b) {
        return switch (a.type().or(b.type()).kind()) {
            case UNSIGNED_BYTE, SHORT, INT, LONG -> a.longValue() < b.longValue();
            case FLOAT, DOUBLE -> a.doubleValue() < b.doubleValue();
            case FIXED_POINT -> a.fixValue().value().compareTo(b.fixValue().value()) < 0;
            default -> throw new ModelException("there is no order between " + a.type() + " and " + b.type());
        };
    }

    /** Whether two tokens are equal. As in Java, NaN equals nothing. */
    public static boolean equal(Token a, Token b) {
        return match(a, b, 0, false);
    }

    /** Whether two tokens have one shape, and their numbers differ by no more than a tolerance. NaN is close to NaN. */
    public static boolean close(Token a, Token b, double tolerance) {
        return match(a, b, tolerance, true);
    }

    private static boolean match(Token a, Token b, double tolerance, boolean nan) {
        if (a.isNil() || b.isNil()) {
            return a.isNil() && b.isNil();
        }
        Kind kind = a.type().or(b.type()).kind();
        return switch (kind) {
            case BOOLEAN -> a.booleanValue() == b.booleanValue();
            case UNSIGNED_BYTE, SHORT, INT, LONG ->
                a.longValue() == b.longValue()
                        || (tolerance >= 1
                                && BigDecimal.valueOf(a.longValue())
                                                .subtract(BigDecimal.valueOf(b.longValue()))
                                                .abs()
                                                .doubleValue()
                                        <= tolerance);
            case FLOAT, DOUBLE ->
                a.doubleValue() == b.doubleValue()
                        || (nan && Double.isNaN(a.doubleValue()) && Double.isNaN(b.doubleValue()))
                        || Math.abs(a.doubleValue() - b.doubleValue()) <= tolerance;
            case COMPLEX ->
                (a.complexValue().equals(b.complexValue())
                                && (nan || !a.complexValue().isNaN()))
                        || a.complexValue().subtract(b.complexValue()).abs() <= tolerance;
            case FIXED_POINT ->
                a.fixValue().value().subtract(b.fixValue().value()).abs().doubleValue() <= tolerance;
            case STRING -> a.stringValue().equals(b.stringValue());
            case ARRAY -> closeParts(asArray(a), asArray(b), tolerance, nan);
            case MATRIX ->
                asMatrix(a).columns() == asMatrix(b).columns() && closeParts(asMatrix(a), asMatrix(b), tolerance, nan);
            case RECORD -> a.type().labels().equals(b.type().labels()) && closeParts(a, b, tolerance, nan);
            case FUNCTION -> a.equals(b);
            default -> throw new ModelException("cannot compare " + a.type() + " with " + b.type());
        };
    }

    private static Token asArray(Token token) {
        return token.type().kind() == Kind.ARRAY ? token : Token.array(List.of(token));
    }

    private static Token asMatrix(Token token) {
        return token.type().kind() == Kind.MATRIX ? token : Token.matrix(1, 1, i -> token);
    }

    private static boolean closeParts(Token a, Token b, double tolerance, boolean nan) {
        return a.length() == b.length()
                && IntStream.range(0, a.length()).allMatch(i -> match(a.get(i), b.get(i), tolerance, nan));
    }
}
