package dev.rewind.model.internal.functions;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The names that need no definition. */
public final class NamedConstants {
    private NamedConstants() {}

    public static @Nullable Token named(String name) {
        return switch (name) {
            case "true" -> Token.TRUE;
            case "false" -> Token.FALSE;
            case "nil", "null", "niltype" -> Token.NIL;
            case "PI", "pi" -> Token.of(Math.PI);
            case "E", "e" -> Token.of(Math.E);
            case "i", "j" -> Token.of(Complex.I);
            case "CWD" -> Token.of(System.getProperty("user.dir"));
            case "TMPDIR" -> Token.of(System.getProperty("java.io.tmpdir"));
            case "NaN" -> Token.of(Double.NaN);
            case "Infinity", "PositiveInfinity" -> Token.of(Double.POSITIVE_INFINITY);
            case "NegativeInfinity" -> Token.of(Double.NEGATIVE_INFINITY);
            case "MaxUnsignedByte" -> Token.ofUnsignedByte(255);
            case "MinUnsignedByte" -> Token.ofUnsignedByte(0);
            case "MaxShort" -> Token.ofShort(Short.MAX_VALUE);
            case "MinShort" -> Token.ofShort(Short.MIN_VALUE);
            case "MaxInt" -> Token.of(Integer.MAX_VALUE);
            case "MinInt" -> Token.of(Integer.MIN_VALUE);
            case "MaxLong" -> Token.of(Long.MAX_VALUE);
            case "MinLong" -> Token.of(Long.MIN_VALUE);
            case "MaxFloat" -> Token.ofFloat(Float.MAX_VALUE);
            case "MinFloat" -> Token.ofFloat(Float.MIN_VALUE);
            case "MaxDouble" -> Token.of(Double.MAX_VALUE);
            case "MinDouble" -> Token.of(Double.MIN_VALUE);
            case "boolean" -> Token.FALSE;
            case "unsignedByte" -> Type.UNSIGNED_BYTE.zero();
            case "short" -> Type.SHORT.zero();
            case "int" -> Type.INT.zero();
            case "long" -> Type.LONG.zero();
            case "float" -> Type.FLOAT.zero();
            case "double" -> Type.DOUBLE.zero();
            case "complex" -> Type.COMPLEX.zero();
            case "fixedpoint" -> Type.FIXED_POINT.zero();
            case "scalar" -> Type.SCALAR.zero();
            case "matrix" -> Type.matrixOf(Type.SCALAR).zero();
            case "string" -> Type.STRING.zero();
            case "general" -> Type.GENERAL.zero();
            case "unknown" -> Type.UNKNOWN.zero();
            default -> null;
        };
    }
}
