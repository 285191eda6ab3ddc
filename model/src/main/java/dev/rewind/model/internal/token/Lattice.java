package dev.rewind.model.internal.token;

import dev.rewind.model.Type;
import dev.rewind.model.Type.Kind;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order of types. */
public final class Lattice {
    private Lattice() {}

    /** The least upper bound of two different types. */
    public static Type upperBound(Type a, Type b) {
        if (a.kind().compareTo(b.kind()) > 0) {
            return upperBound(b, a);
        }
        if (a.kind() == Kind.UNKNOWN || a.kind() == Kind.NIL || b.kind() == Kind.GENERAL) {
            return b;
        }
        if (a.kind() == Kind.ARRAY || b.kind() == Kind.ARRAY) {
            int length = lengthAsArray(a) == lengthAsArray(b) ? lengthAsArray(a) : -1;
            return Type.arrayOf(elementAsArray(a).or(elementAsArray(b)), length);
        }
        return switch (b.kind()) {
            case RECORD -> a.kind() == Kind.RECORD ? commonFields(a, b) : Type.GENERAL;
            case FUNCTION -> a.kind() == Kind.FUNCTION ? commonFunction(a, b) : Type.GENERAL;
            case MATRIX ->
                a.kind() == Kind.STRING ? a : Type.matrixOf(a.element().or(b.element()));
            case STRING -> b;
            default -> scalarBound(a, b);
        };
    }

    /** The type of a sum or a product. */
    public static Type arithmetic(Type a, Type b) {
        if (a.kind() != Kind.ARRAY && b.kind() != Kind.ARRAY) {
            return a.or(b);
        }
        int left = lengthAsArray(a);
        int right = lengthAsArray(b);
        return Type.arrayOf(
                arithmetic(elementAsArray(a), elementAsArray(b)),
                left == 1 || left == right ? right : right == 1 ? left : -1);
    }

    private static Type scalarBound(Type lower, Type upper) {
        if (upper.kind() == Kind.FIXED_POINT) {
            return lower.kind() == Kind.FIXED_POINT ? Type.FIXED_POINT : Type.SCALAR;
        }
        if (lower.kind() == Kind.BOOLEAN || lower.kind() == Kind.LONG) {
            return Type.SCALAR;
        }
        return lower.kind() == Kind.INT && upper.kind() == Kind.FLOAT ? Type.DOUBLE : upper;
    }

    private static int lengthAsArray(Type type) {
        return type.kind() == Kind.ARRAY ? type.length() : 1;
    }

    private static Type elementAsArray(Type type) {
        return type.kind() == Kind.ARRAY ? type.element() : type;
    }

    private static Type commonFields(Type a, Type b) {
        Map<String, Type> fields = a.fields();
        fields.keySet().retainAll(b.labels());
        fields.replaceAll((label, type) -> type.or(b.field(label)));
        return Type.recordOf(fields);
    }

    private static Type commonFunction(Type a, Type b) {
        if (a.arguments().size() != b.arguments().size()) {
            return Type.GENERAL;
        }
        List<Type> arguments = IntStream.range(0, a.arguments().size())
                .mapToObj(i -> a.arguments().get(i).or(b.arguments().get(i)))
                .toList();
        return Type.functionOf(arguments, a.element().or(b.element()));
    }

    /** The greatest type that converts to both; unknown if there is none. */
    public static Type lowerBound(Type a, Type b) {
        if (a.accepts(b) || b.accepts(a)) {
            return a.accepts(b) ? b : a;
        }
        if (a.kind() == Kind.RECORD && b.kind() == Kind.RECORD) {
            Map<String, Type> fields = a.fields();
            b.fields().forEach((label, type) -> fields.merge(label, type, Lattice::lowerBound));
            return Type.recordOf(fields);
        }
        return Stream.of(Type.INT, Type.SHORT)
                .filter(type -> a.accepts(type) && b.accepts(type))
                .findFirst()
                .orElse(Type.UNKNOWN);
    }
}
