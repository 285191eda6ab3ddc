package dev.rewind.model;

import static java.util.Objects.requireNonNull;

import dev.rewind.math.DoubleMatrixMath;
import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.Type.Kind;
import dev.rewind.model.internal.token.Algebra;
import dev.rewind.model.internal.token.Arithmetic;
import dev.rewind.model.internal.token.Comparison;
import dev.rewind.model.internal.token.Evaluator;
import dev.rewind.model.internal.token.Parts;
import dev.rewind.model.internal.token.TokenText;
import dev.rewind.runtime.Untracked;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value that actors exchange: a number, boolean, string, array, matrix, record, function or nil.
 * Operations convert their operands to a common type, and throw {@link ModelException} where they make no sense.
 */
@Untracked
public final class Token {
    /** A missing value. Arithmetic on it gives nil. */
    public static final Token NIL = new Token(Type.NIL, 0, null);

    public static final Token TRUE = new Token(Type.BOOLEAN, 1, null);
    public static final Token FALSE = new Token(Type.BOOLEAN, 0, null);

    private static final int LEAST_CACHED = -128;
    private static final Token[] CACHED_INTS = new Token[1152];

    static {
        for (int i = 0; i < CACHED_INTS.length; i++) {
            CACHED_INTS[i] = new Token(Type.INT, (long) i + LEAST_CACHED, null);
        }
    }

    // One final class for all kinds: reading a type, a number or a fingerprint is a load, never a virtual call.
    private final Type type;
    /** A boolean or whole number, the bits of a double, or else a hash of the content. */
    private final long bits;

    private final @Nullable Object content;
    /** The columns of a matrix, or the number of values in an array or a record at any depth. */
    private final int extent;

    private Token(Type type, long bits, @Nullable Object content) {
        this(type, bits, content, 0);
    }

    private Token(Type type, long bits, @Nullable Object content, int extent) {
        this.type = type;
        this.bits = bits;
        this.content = content;
        this.extent = extent;
    }

    /** The value of an expression that uses no variables. */
    public static Token evaluate(String expression) {
        return Evaluator.INSTANCE.evaluate(expression);
    }

    /** A boolean. */
    public static Token of(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** An int. */
    public static Token of(int value) {
        int index = value - LEAST_CACHED;
        return index >= 0 && index < CACHED_INTS.length ? CACHED_INTS[index] : new Token(Type.INT, value, null);
    }

    /** A long. */
    public static Token of(long value) {
        return new Token(Type.LONG, value, null);
    }

    /** A double. */
    public static Token of(double value) {
        return new Token(Type.DOUBLE, Double.doubleToLongBits(value), null);
    }

    /** A complex number. */
    public static Token of(Complex value) {
        return new Token(Type.COMPLEX, value.hashCode(), value);
    }

    /** A fixed-point number. */
    public static Token of(FixPoint value) {
        return new Token(Type.fixedPoint(value.precision()), value.unscaled().hashCode(), value);
    }

    /** A string. */
    public static Token of(String value) {
        return new Token(Type.STRING, value.hashCode(), Parts.checkedString(value));
    }

    /** A float. */
    public static Token ofFloat(float value) {
        return new Token(Type.FLOAT, Double.doubleToLongBits(value), null);
    }

    /** A short with the low 16 bits of a value. */
    public static Token ofShort(int value) {
        return new Token(Type.SHORT, (short) value, null);
    }

    /** An unsigned byte with the low 8 bits of a value. */
    public static Token ofUnsignedByte(int value) {
        return new Token(Type.UNSIGNED_BYTE, value & 0xff, null);
    }

    /** An array of doubles. */
    public static Token array(double... values) {
        return array(Type.DOUBLE, values.length, i -> of(values[i]));
    }

    /** An array of these elements, converted to their common type. */
    public static Token array(List<Token> elements) {
        return array(Type.NIL, elements.size(), elements::get);
    }

    /** An array whose elements are computed in order, and converted to their common type, which is at least the one given. */
    public static Token array(Type least, int length, IntFunction<Token> element) {
        Parts parts = Parts.of(length, element, Token::size);
        return new Token(Type.arrayOf(parts.unify(least), length), parts.fingerprint(), parts.elements(), parts.size());
    }

    /** A matrix whose elements are computed row by row, and converted to their common type. */
    public static Token matrix(int rows, int columns, IntFunction<Token> element) {
        if (rows < 1 || columns < 1) {
            throw new ModelException("a matrix needs a row and a column, and cannot be " + rows + "x" + columns);
        }
        Parts parts = Parts.of((long) rows * columns, element, Token::size);
        Type common = parts.unify(Type.NIL);
        if (!common.isScalar() || common.kind() == Kind.SCALAR) {
            throw new ModelException("a matrix holds numbers or booleans of one type, not " + common);
        }
        return new Token(Type.matrixOf(common), parts.fingerprint() + columns, parts.elements(), columns);
    }

    /** A matrix of doubles. */
    public static Token matrix(double[][] rows) {
        int columns = rows.length == 0 ? 0 : rows[0].length;
        return matrix(rows.length, columns, i -> of(rows[i / columns][i % columns]));
    }

    /** A record of these fields. */
    public static Token record(Map<String, Token> fields) {
        Map<String, Type> types = new HashMap<>();
        fields.forEach((label, value) -> types.put(label, value.type));
        Type type = Type.recordOf(types);
        List<String> labels = type.labels();
        Parts parts = Parts.of(labels.size(), i -> requireNonNull(fields.get(labels.get(i))), Token::size);
        return new Token(type, parts.fingerprint() + labels.hashCode(), parts.elements(), parts.size());
    }

    /** A record that prints its fields in the order of the map. It equals any other record of the same fields. */
    public static Token orderedRecord(Map<String, Token> fields) {
        Token sorted = record(fields);
        return new Token(sorted.type.shownAs(List.copyOf(fields.keySet())), sorted.bits, sorted.content, sorted.extent);
    }
    /** A function. The body must be immutable; its {@code toString}, {@code equals} and {@code hashCode} are the token's. */
    public static Token function(Type type, Function<List<Token>, Token> body) {
        return new Token(type, body.hashCode(), new Body(body));
    }

    private record Body(Function<List<Token>, Token> function) {}

    static Token zeroOf(Type type) {
        return switch (type.kind()) {
            case COMPLEX -> of(Complex.ZERO);
            case FIXED_POINT -> new Token(type, 0, new FixPoint(BigInteger.ZERO, new Precision(1, 1)));
            case STRING -> of("");
            case MATRIX -> new Token(type, 0, new Token[] {type.element().zero()}, 1);
            case ARRAY -> zeros(type, type.length() < 0 ? 1 : type.length(), i -> type.element());
            case RECORD ->
                zeros(type, type.labels().size(), i -> type.field(type.labels().get(i)));
            case FUNCTION ->
                new Token(type, 0, new Body(arguments -> type.element().zero()));
            default -> new Token(type, 0, null);
        };
    }

    private static Token zeros(Type type, int length, IntFunction<Type> part) {
        Parts parts = Parts.of(length, i -> part.apply(i).zero(), Token::size);
        return new Token(type, 0, parts.elements(), parts.size());
    }

    /** How many values this counts as. */
    private int size() {
        return content instanceof String text ? text.length() / 16 : type.kind() == Kind.MATRIX ? length() : extent;
    }

    /** The type of this value. */
    public Type type() {
        return type;
    }

    /** A 64-bit hash of the value, the same in every run. */
    public long fingerprint() {
        return bits;
    }

    /** Whether this is nil. */
    public boolean isNil() {
        return type.kind() == Kind.NIL;
    }

    /** The value of a boolean. */
    public boolean booleanValue() {
        if (type.kind() != Kind.BOOLEAN) {
            throw notA("a boolean");
        }
        return bits != 0;
    }

    /** The value of an int, a short or an unsigned byte. */
    public int intValue() {
        Kind kind = type.kind();
        if (kind != Kind.INT && kind != Kind.SHORT && kind != Kind.UNSIGNED_BYTE) {
            throw notA("an int");
        }
        return (int) bits;
    }

    /** The value of any whole number. */
    public long longValue() {
        return type.kind() == Kind.LONG ? bits : intValue();
    }

    /** The value of a number that converts to double without loss. */
    public double doubleValue() {
        Kind kind = type.kind();
        if (kind == Kind.DOUBLE || kind == Kind.FLOAT) {
            return Double.longBitsToDouble(bits);
        }
        if (kind != Kind.INT && kind != Kind.SHORT && kind != Kind.UNSIGNED_BYTE) {
            throw notA("a double");
        }
        return (int) bits;
    }

    /** The value of a number that converts to complex without loss. */
    public Complex complexValue() {
        return content instanceof Complex value ? value : new Complex(doubleValue());
    }

    /** The value of a fixed-point number. */
    public FixPoint fixValue() {
        if (content instanceof FixPoint value) {
            return value;
        }
        throw notA("a fixed-point number");
    }

    /** The text of a string, without quotes; for any other token, its printed form. */
    public String stringValue() {
        return content instanceof String text ? text : toString();
    }

    /** The number of elements of an array or a matrix, or of fields of a record. */
    public int length() {
        return parts().length;
    }

    /** An element of an array, or of a matrix counted row by row. */
    public Token get(int index) {
        Token[] parts = parts();
        if (index < 0 || index >= parts.length) {
            throw new ModelException("the index " + index + " is outside an array of length " + parts.length);
        }
        return parts[index];
    }

    /** An element of a matrix. */
    public Token get(int row, int column) {
        if (row < 0 || row >= rows() || column < 0 || column >= extent) {
            throw new ModelException("(" + row + ", " + column + ") is outside a " + rows() + "x" + extent + " matrix");
        }
        return parts()[row * extent + column];
    }

    /** A field of a record. */
    public Token get(String label) {
        int index = type.labels().indexOf(label);
        if (index < 0) {
            throw notA("a record with the field " + label);
        }
        return parts()[index];
    }

    /** Whether this is a record with such a field. */
    public boolean has(String label) {
        return type.labels().contains(label);
    }

    /** The elements of an array, or of a matrix row by row. */
    public List<Token> elements() {
        return List.of(parts());
    }

    /** The fields of a record, in a new map. */
    public Map<String, Token> fields() {
        if (type.kind() != Kind.RECORD) {
            throw notA("a record");
        }
        Map<String, Token> fields = new TreeMap<>();
        for (int i = 0; i < length(); i++) {
            fields.put(type.labels().get(i), get(i));
        }
        return fields;
    }

    /** The elements of an array or a matrix, as doubles in a new array. */
    public double[] doubleValues() {
        return Arrays.stream(parts()).mapToDouble(Token::doubleValue).toArray();
    }

    /** The rows of a matrix, as doubles in new arrays. */
    public double[][] matrixValues() {
        return DoubleMatrixMath.toMatrixFromArray(doubleValues(), rows(), extent);
    }

    /** The number of rows of a matrix. */
    public int rows() {
        return length() / columns();
    }

    /** The number of columns of a matrix. */
    public int columns() {
        if (type.kind() != Kind.MATRIX) {
            throw notA("a matrix");
        }
        return extent;
    }

    /** The result of a function. */
    public Token apply(Token... arguments) {
        if (content instanceof Body body) {
            return body.function.apply(List.of(arguments));
        }
        throw notA("a function");
    }

    /** The sum; for strings, one after the other. */
    public Token add(Token other) {
        return Arithmetic.ADD.apply(this, other);
    }

    /** The difference. */
    public Token subtract(Token other) {
        return Arithmetic.SUBTRACT.apply(this, other);
    }

    /** The product. */
    public Token multiply(Token other) {
        return Arithmetic.MULTIPLY.apply(this, other);
    }

    /** The quotient. */
    public Token divide(Token other) {
        return Arithmetic.DIVIDE.apply(this, other);
    }

    /** The magnitude of a number. */
    public Token abs() {
        return Algebra.abs(this);
    }

    /** The value of this type and shape that changes nothing when added. */
    public Token zero() {
        return Algebra.zero(this);
    }

    /** The value of this type and shape that changes nothing as a factor. */
    public Token one() {
        return Algebra.one(this);
    }

    /** Whether this number is less than another. */
    public boolean isLessThan(Token other) {
        return Comparison.less(this, other);
    }

    /** Whether the two are equal once converted to a common type. */
    public boolean isEqualTo(Token other) {
        return Comparison.equal(this, other);
    }

    /** Whether the two have one shape, and no numbers in them differ by more than a tolerance. NaN is close only to NaN. */
    public boolean isCloseTo(Token other, double tolerance) {
        return Comparison.close(this, other, tolerance);
    }

    private Token[] parts() {
        if (content instanceof Token[] parts) {
            return parts;
        }
        throw notA("an array");
    }

    private ModelException notA(String wanted) {
        return new ModelException(TokenText.brief(this) + " is of type " + type + ", where " + wanted + " is needed");
    }

    /** Whether the other has the very same type and value. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Token that
                && bits == that.bits
                && (type.kind() != Kind.MATRIX || extent == that.extent)
                && type.equals(that.type)
                && Objects.deepEquals(content, that.content);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits);
    }

    /** The token as an expression. */
    @Override
    public String toString() {
        return content instanceof Body body ? body.function.toString() : TokenText.of(this, type.shownLabels());
    }
}
