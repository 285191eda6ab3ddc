package dev.rewind.model;

import dev.rewind.math.Precision;
import dev.rewind.model.internal.token.Conversion;
import dev.rewind.model.internal.token.Lattice;
import dev.rewind.runtime.Untracked;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The type of a token, a port or a parameter. Types form a lattice, ordered by conversion without loss. */
@Untracked
public final class Type {
    /** What sort of type this is. The sorts from {@code BOOLEAN} to {@code SCALAR} are the scalars. */
    public enum Kind {
        UNKNOWN,
        NIL,
        BOOLEAN,
        UNSIGNED_BYTE,
        SHORT,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        COMPLEX,
        FIXED_POINT,
        SCALAR,
        STRING,
        MATRIX,
        ARRAY,
        RECORD,
        FUNCTION,
        GENERAL
    }

    /** The bottom of the lattice: not resolved yet. */
    public static final Type UNKNOWN = plain(Kind.UNKNOWN, "unknown");
    /** The type of nil, which converts to any other. */
    public static final Type NIL = plain(Kind.NIL, "niltype");

    public static final Type BOOLEAN = plain(Kind.BOOLEAN, "boolean");
    public static final Type UNSIGNED_BYTE = plain(Kind.UNSIGNED_BYTE, "unsignedByte");
    public static final Type SHORT = plain(Kind.SHORT, "short");
    public static final Type INT = plain(Kind.INT, "int");
    public static final Type LONG = plain(Kind.LONG, "long");
    public static final Type FLOAT = plain(Kind.FLOAT, "float");
    public static final Type DOUBLE = plain(Kind.DOUBLE, "double");
    public static final Type COMPLEX = plain(Kind.COMPLEX, "complex");
    /** Fixed point of any precision. */
    public static final Type FIXED_POINT = plain(Kind.FIXED_POINT, "fixedpoint");
    /** Any number or boolean. */
    public static final Type SCALAR = plain(Kind.SCALAR, "scalar");

    public static final Type STRING = plain(Kind.STRING, "string");
    /** The top of the lattice: any token. */
    public static final Type GENERAL = plain(Kind.GENERAL, "general");

    private static final int MAX_DEPTH = 100;
    private static final int MAX_SIZE = 100_000;

    private final Kind kind;
    private final String name;
    private final List<Type> parts;
    private final List<String> labels;
    private final int length;
    /** The labels in the order in which a record prints them. It is no part of equality. */
    private final List<String> shownLabels;

    private final int depth;
    /** The number of types in this one, itself included. */
    private final int size;

    private Type(Kind kind, String name, List<Type> parts, List<String> labels, int length) {
        this(kind, name, parts, labels, length, labels);
    }

    private Type(Kind kind, String name, List<Type> parts, List<String> labels, int length, List<String> shownLabels) {
        this.shownLabels = shownLabels;
        this.kind = kind;
        this.name = name;
        this.parts = parts;
        this.labels = labels;
        this.length = length;
        int deepest = 0;
        long count = 1;
        for (Type part : parts) {
            deepest = Math.max(deepest, part.depth + 1);
            count += part.size;
        }
        if (deepest > MAX_DEPTH || count > MAX_SIZE) {
            throw new ModelException("arrays, records and functions are nested beyond the limit of " + MAX_DEPTH
                    + " deep and " + MAX_SIZE + " fields; does a loop feed a value into itself?");
        }
        depth = deepest;
        size = (int) count;
    }

    private static Type plain(Kind kind, String name) {
        return new Type(kind, name, List.of(), List.of(), -1);
    }

    static Type fixedPoint(Precision precision) {
        return plain(Kind.FIXED_POINT, "fixedpoint" + precision.toString(Precision.EXPRESSION_LANGUAGE));
    }

    /** Arrays of any length. */
    public static Type arrayOf(Type element) {
        return arrayOf(element, -1);
    }

    /** Arrays of one length, or of any if it is -1. */
    public static Type arrayOf(Type element, int length) {
        return new Type(Kind.ARRAY, "", List.of(element), List.of(), length);
    }

    /** Matrices of a scalar type. */
    public static Type matrixOf(Type element) {
        return new Type(
                Kind.MATRIX, "", List.of(element.kind == Kind.FIXED_POINT ? FIXED_POINT : element), List.of(), -1);
    }

    /** Records that have at least these fields. */
    public static Type recordOf(Map<String, Type> fields) {
        Map<String, Type> sorted = new TreeMap<>(fields);
        return new Type(Kind.RECORD, "", List.copyOf(sorted.values()), List.copyOf(sorted.keySet()), -1);
    }

    /** Functions from these arguments to a result. */
    public static Type functionOf(List<Type> arguments, Type result) {
        List<Type> parts = new ArrayList<>(arguments);
        parts.add(0, result);
        return new Type(Kind.FUNCTION, "", List.copyOf(parts), List.of(), -1);
    }

    Type shownAs(List<String> order) {
        return new Type(kind, name, parts, labels, length, List.copyOf(order));
    }

    List<String> shownLabels() {
        return shownLabels;
    }
    /** What sort of type this is. */
    public Kind kind() {
        return kind;
    }

    /** Whether this is a number or boolean type. */
    public boolean isScalar() {
        return kind.compareTo(Kind.BOOLEAN) >= 0 && kind.compareTo(Kind.SCALAR) <= 0;
    }

    /** The type of an array's or matrix's elements, or of a function's result. Any other type is its own element. */
    public Type element() {
        return kind == Kind.ARRAY || kind == Kind.MATRIX || kind == Kind.FUNCTION ? parts.get(0) : this;
    }

    /** The length of an array type, or -1 if it is not known. */
    public int length() {
        return length;
    }

    /** The labels of a record type, in alphabetical order. */
    public List<String> labels() {
        return labels;
    }

    /** The type of a record's field, or unknown if there is no such field. */
    public Type field(String label) {
        int index = labels.indexOf(label);
        return index < 0 ? UNKNOWN : parts.get(index);
    }

    /** The types of a record's fields by label, in a new map. */
    public Map<String, Type> fields() {
        Map<String, Type> fields = new TreeMap<>();
        for (int i = 0; i < labels.size(); i++) {
            fields.put(labels.get(i), parts.get(i));
        }
        return fields;
    }

    /** The types of a function's arguments. */
    public List<Type> arguments() {
        return kind == Kind.FUNCTION ? parts.subList(1, parts.size()) : List.of();
    }

    /** The least type that both this and the other convert to. */
    public Type or(Type other) {
        return equals(other) ? this : Lattice.upperBound(this, other);
    }

    /** The type of a sum or a product: as {@link #or}, except that a single value spreads over an array. */
    public Type plus(Type other) {
        return Lattice.arithmetic(this, other);
    }

    /** Whether every token of the other type converts to this one. */
    public boolean accepts(Type other) {
        return or(other).equals(this);
    }

    /** A token as this type. Throws {@link ModelException} if that could lose information. */
    public Token convert(Token token) {
        return equals(token.type()) ? token : Conversion.convert(token, this);
    }

    /** The zero of this type: what the type's name stands for in an expression. */
    public Token zero() {
        return Token.zeroOf(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Type that
                        && kind == that.kind
                        && length == that.length
                        && name.equals(that.name)
                        && parts.equals(that.parts)
                        && labels.equals(that.labels));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, parts, labels, length);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case ARRAY -> "arrayType(" + element() + (length < 0 ? "" : "," + length) + ")";
            case MATRIX -> element().kind == Kind.SCALAR ? "matrix" : "[" + element() + "]";
            case RECORD ->
                labels.stream().map(label -> label + " = " + field(label)).collect(Collectors.joining(", ", "{", "}"));
            case FUNCTION ->
                IntStream.range(1, parts.size())
                        .mapToObj(i -> "a" + (i - 1) + ":" + parts.get(i))
                        .collect(Collectors.joining(", ", "(function(", ") " + element() + ")"));
            default -> name;
        };
    }
}
