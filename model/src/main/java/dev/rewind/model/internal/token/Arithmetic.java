package dev.rewind.model.internal.token;

import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.Type.Kind;
import java.math.RoundingMode;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The operators that combine two tokens into one of their common type. They work through arrays, matrices and records. */
public enum Arithmetic {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    MODULO("%"),
    AND("&"),
    OR("|"),
    XOR("#");

    private final String symbol;

    Arithmetic(String symbol) {
        this.symbol = symbol;
    }

    /** The operator that is written so, or null. */
    public static @Nullable Arithmetic written(String symbol) {
        for (Arithmetic operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        return null;
    }

    /** The result for these operands. */
    public Token apply(Token a, Token b) {
        Kind left = a.type().kind();
        Kind right = b.type().kind();
        if (left == Kind.DOUBLE && right == Kind.DOUBLE) {
            return Token.of(real(a, b));
        }
        if (left == Kind.INT && right == Kind.INT) {
            return Token.of((int) whole(a, b));
        }
        if (left == Kind.NIL || right == Kind.NIL) {
            return Token.NIL;
        }
        if (left == Kind.ARRAY || right == Kind.ARRAY) {
            return arrays(a, b);
        }
        return switch (a.type().or(b.type()).kind()) {
            case BOOLEAN -> Token.of(logical(a, b));
            case UNSIGNED_BYTE -> Token.ofUnsignedByte((int) whole(a, b));
            case SHORT -> Token.ofShort((int) whole(a, b));
            case INT -> Token.of((int) whole(a, b));
            case LONG -> Token.of(whole(a, b));
            case FLOAT -> Token.ofFloat((float) real(a, b));
            case DOUBLE -> Token.of(real(a, b));
            case COMPLEX -> Token.of(complex(a, b));
            case FIXED_POINT -> Token.of(fixed(a, b));
            case STRING -> strings(a, b);
            case MATRIX -> matrices(a, b);
            case RECORD -> records(a, b);
            default -> throw unsupported(a, b);
        };
    }

    private boolean logical(Token a, Token b) {
        boolean x = a.booleanValue();
        boolean y = b.booleanValue();
        return switch (this) {
            case ADD, OR -> x || y;
            case MULTIPLY, AND -> x && y;
            case XOR -> x != y;
            default -> throw unsupported(a, b);
        };
    }

    private long whole(Token a, Token b) {
        long x = a.longValue();
        long y = b.longValue();
        if (y == 0 && (this == DIVIDE || this == MODULO)) {
            throw new ModelException("division by zero in " + a + " " + symbol + " " + b);
        }
        return switch (this) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case MODULO -> x % y;
            case AND -> x & y;
            case OR -> x | y;
            case XOR -> x ^ y;
        };
    }

    private double real(Token a, Token b) {
        double x = a.doubleValue();
        double y = b.doubleValue();
        return switch (this) {
            case ADD -> x + y;
            case SUBTRACT -> x - y;
            case MULTIPLY -> x * y;
            case DIVIDE -> x / y;
            case MODULO -> x % y;
            default -> throw unsupported(a, b);
        };
    }

    private Complex complex(Token a, Token b) {
        Complex x = a.complexValue();
        Complex y = b.complexValue();
        return switch (this) {
            case ADD -> x.add(y);
            case SUBTRACT -> x.subtract(y);
            case MULTIPLY -> x.multiply(y);
            case DIVIDE -> x.divide(y);
            default -> throw unsupported(a, b);
        };
    }

    private FixPoint fixed(Token a, Token b) {
        FixPoint x = a.fixValue();
        FixPoint y = b.fixValue();
        if (this == DIVIDE && y.unscaled().signum() == 0) {
            throw new ModelException("division by zero in " + a + " / " + b);
        }
        return switch (this) {
            case ADD -> x.add(y);
            case SUBTRACT -> x.subtract(y);
            case MULTIPLY -> x.multiply(y);
            case DIVIDE -> quotient(x, y);
            default -> throw unsupported(a, b);
        };
    }
    /** With integer bits for the least divisor, and fraction bits for the greatest. */
    private static FixPoint quotient(FixPoint x, FixPoint y) {
        int integerBits = x.precision().getIntegerBitLength() + y.precision().getFractionBitLength() + 1;
        Precision result = new Precision(
                integerBits
                        + x.precision().getFractionBitLength()
                        + y.precision().getIntegerBitLength(),
                integerBits);
        return new FixPoint(
                x.value()
                        .divide(y.value().multiply(result.getEpsilon()), 0, RoundingMode.HALF_EVEN)
                        .toBigInteger(),
                result);
    }

    private Token strings(Token a, Token b) {
        if (this != ADD) {
            throw unsupported(a, b);
        }
        return Token.of(a.stringValue() + b.stringValue());
    }

    private Token arrays(Token a, Token b) {
        if (a.type().kind() == Kind.STRING && b.type().element().isScalar()) {
            throw unsupported(a, b);
        }
        return Algebra.zip(a, b, this::apply);
    }

    private Token matrices(Token a, Token b) {
        if (b.type().kind() != Kind.MATRIX) {
            return Algebra.map(a, element -> apply(element, b));
        }
        if (b.length() == 1) {
            return apply(Type.matrixOf(a.type().element()).convert(a), b.get(0));
        }
        if (this == DIVIDE || this == MODULO) {
            throw unsupported(a, b);
        }
        if (a.type().kind() != Kind.MATRIX) {
            return Algebra.map(b, element -> apply(a, element));
        }
        if (this == MULTIPLY && a.columns() == b.rows()) {
            return Token.matrix(a.rows(), b.columns(), i -> dot(a, i / b.columns(), b, i % b.columns()));
        }
        if (a.length() == 1) {
            return apply(a.get(0), b);
        }
        if (this == MULTIPLY || a.rows() != b.rows() || a.columns() != b.columns()) {
            throw new ModelException("the sizes do not fit: " + a.rows() + "x" + a.columns() + " " + symbol + " "
                    + b.rows() + "x" + b.columns());
        }
        return Token.matrix(a.rows(), a.columns(), i -> apply(a.get(i), b.get(i)));
    }

    private static Token dot(Token a, int row, Token b, int column) {
        Token sum = a.get(row, 0).multiply(b.get(0, column));
        for (int k = 1; k < a.columns(); k++) {
            sum = sum.add(a.get(row, k).multiply(b.get(k, column)));
        }
        return sum;
    }

    private Token records(Token a, Token b) {
        Map<String, Token> fields = a.fields();
        fields.keySet().retainAll(b.type().labels());
        fields.replaceAll((label, value) -> apply(value, b.get(label)));
        return Token.record(fields);
    }

    private ModelException unsupported(Token a, Token b) {
        return new ModelException("the operator " + symbol + " does not apply to " + a.type() + " and " + b.type());
    }
}
