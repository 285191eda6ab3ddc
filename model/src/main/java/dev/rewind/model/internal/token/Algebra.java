package dev.rewind.model.internal.token;

import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.Type.Kind;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Identities, signs, powers and shifts, and the means to carry an operation into arrays, matrices and records. */
public final class Algebra {
    private static final int SMALL_EXPONENT = 64;

    private Algebra() {}

    /** Whether a token is an array or a matrix. */
    public static boolean hasElements(Token token) {
        return token.type().kind() == Kind.ARRAY || token.type().kind() == Kind.MATRIX;
    }

    /** An array, matrix or record of the same shape, with an operation applied to each part. */
    public static Token map(Token token, UnaryOperator<Token> operation) {
        if (token.type().kind() == Kind.MATRIX) {
            return Token.matrix(token.rows(), token.columns(), i -> operation.apply(token.get(i)));
        }
        if (token.type().kind() == Kind.RECORD) {
            Map<String, Token> fields = token.fields();
            fields.replaceAll((label, value) -> operation.apply(value));
            return Token.record(fields);
        }
        return Token.array(Type.NIL, token.length(), i -> operation.apply(token.get(i)));
    }

    /** An operation on pairs of elements. A single element, or what is not an array, pairs with every element of the other. */
    public static Token zip(Token a, Token b, BinaryOperator<Token> operation) {
        if (b.type().kind() != Kind.ARRAY) {
            return map(a, element -> operation.apply(element, b));
        }
        if (a.type().kind() != Kind.ARRAY) {
            return map(b, element -> operation.apply(a, element));
        }
        if (a.length() != b.length() && a.length() != 1 && b.length() != 1) {
            throw new ModelException("the arrays differ in length: " + a.length() + " and " + b.length());
        }
        return Token.array(
                Type.NIL,
                a.length() == 1 ? b.length() : a.length(),
                i -> operation.apply(a.get(i % a.length()), b.get(i % b.length())));
    }

    /** The identity of addition. */
    public static Token zero(Token token) {
        return switch (token.type().kind()) {
            case ARRAY, MATRIX, RECORD -> map(token, Algebra::zero);
            case FIXED_POINT ->
                Token.of(new FixPoint(BigInteger.ZERO, token.fixValue().precision()));
            case FUNCTION -> throw new ModelException("a function has no zero");
            default -> token.type().zero();
        };
    }

    /** The identity of multiplication. */
    public static Token one(Token token) {
        return switch (token.type().kind()) {
            case NIL -> token;
            case ARRAY, RECORD -> map(token, Algebra::one);
            case MATRIX ->
                Token.matrix(
                        token.rows(),
                        token.rows(),
                        i -> i % (token.rows() + 1) == 0 ? one(token.get(0)) : zero(token.get(0)));
            case BOOLEAN -> Token.TRUE;
            case FIXED_POINT -> Token.of(new FixPoint(BigInteger.ONE, new Precision(2, 2)));
            case STRING, FUNCTION -> throw new ModelException("a " + token.type() + " has no one");
            default -> token.type().convert(Token.ofUnsignedByte(1));
        };
    }

    /** The magnitude. */
    public static Token abs(Token token) {
        return switch (token.type().kind()) {
            case NIL -> token;
            case ARRAY, MATRIX -> map(token, Algebra::abs);
            case COMPLEX -> Token.of(token.complexValue().abs());
            case DOUBLE -> Token.of(Math.abs(token.doubleValue()));
            default -> token.isLessThan(zero(token)) ? negate(token) : token;
        };
    }

    /** Zero minus the token. */
    public static Token negate(Token token) {
        return zero(token).subtract(token);
    }

    /** Every bit inverted. */
    public static Token invert(Token token) {
        return token.type().kind() == Kind.BOOLEAN
                ? Token.of(!token.booleanValue())
                : Arithmetic.XOR.apply(token, negate(one(token)));
    }

    /** A whole power. */
    public static Token power(Token base, Token exponent) {
        if (base.isNil() || exponent.isNil()) {
            return Token.NIL;
        }
        if (!Type.INT.accepts(exponent.type())) {
            throw new ModelException("the exponent of ^ must be an int, not " + exponent + "; use pow(x, y)");
        }
        long times = Math.abs((long) exponent.intValue());
        Token result = times == 0 ? one(base) : positivePower(base, times);
        return exponent.intValue() < 0 ? one(base).divide(result) : result;
    }

    /** Small powers multiply from left to right, which is how Ptolemy II rounds them. */
    private static Token positivePower(Token base, long times) {
        if (times > SMALL_EXPONENT) {
            Token root = positivePower(base, times / 2);
            return times % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(base);
        }
        Token result = base;
        for (int i = 1; i < times; i++) {
            result = result.multiply(base);
        }
        return result;
    }

    /** A whole number shifted by {@code <<}, {@code >>} or {@code >>>}. */
    public static Token shift(String operator, Token value, Token places) {
        if (value.type().kind() == Kind.ARRAY || places.type().kind() == Kind.ARRAY) {
            return zip(value, places, (a, b) -> shift(operator, a, b));
        }
        int n = places.intValue();
        if (value.type().kind() == Kind.LONG) {
            long x = value.longValue();
            return Token.of(operator.equals("<<") ? x << n : operator.equals(">>") ? x >> n : x >>> n);
        }
        int x = value.intValue();
        int result = operator.equals("<<") ? x << n : operator.equals(">>") ? x >> n : x >>> n;
        return switch (value.type().kind()) {
            case UNSIGNED_BYTE -> Token.ofUnsignedByte(result);
            case SHORT -> Token.ofShort(result);
            default -> Token.of(result);
        };
    }
}
