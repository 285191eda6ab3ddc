package dev.rewind.model.internal.token;

import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.Token;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Prints tokens as Ptolemy II does, in every locale. */
public final class TokenText {
    private static final int DECIMALS = 13;
    private static final int BRIEF = 80;

    private TokenText() {}

    /** The printed form, cut to a length that suits a message. */
    public static String brief(Token token) {
        String text = token.toString();
        return text.length() <= BRIEF ? text : text.substring(0, BRIEF) + "...";
    }

    /** The printed form of anything but a function. The labels give the order of a record's fields. */
    public static String of(Token token, List<String> labels) {
        return switch (token.type().kind()) {
            case NIL -> "nil";
            case BOOLEAN -> String.valueOf(token.booleanValue());
            case UNSIGNED_BYTE -> token.intValue() + "ub";
            case SHORT -> token.intValue() + "s";
            case INT -> String.valueOf(token.intValue());
            case LONG -> token.longValue() + "L";
            case FLOAT ->
                real(Double.parseDouble(Float.toString((float) token.doubleValue())))
                        + (Double.isFinite(token.doubleValue()) ? "f" : "");
            case DOUBLE -> real(token.doubleValue());
            case COMPLEX -> complex(token.complexValue());
            case FIXED_POINT -> fixed(token.fixValue());
            case STRING -> quoted(token.stringValue());
            case ARRAY -> "{" + joined(token.elements()) + "}";
            case MATRIX -> matrix(token.elements(), token.columns());
            case RECORD ->
                labels.stream()
                        .map(label -> label(label) + " = " + token.get(label))
                        .collect(Collectors.joining(", ", "{", "}"));
            default -> "present";
        };
    }

    private static String real(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return Double.toString(value + 0.0);
        }
        BigDecimal digits = BigDecimal.valueOf(value);
        if (Math.abs(value) > 0.001 && Math.abs(value) < 1e6) {
            return decimal(digits.setScale(DECIMALS, RoundingMode.HALF_EVEN));
        }
        BigDecimal rounded = digits.round(new MathContext(DECIMALS + 1, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return decimal(rounded.movePointLeft(exponent)) + "E" + exponent;
    }

    private static String decimal(BigDecimal value) {
        String text = value.stripTrailingZeros().toPlainString();
        return text.contains(".") ? text : text + ".0";
    }

    private static String complex(Complex value) {
        return value.getReal() + (value.getImaginary() < 0 ? " - " : " + ") + Math.abs(value.getImaginary()) + "i";
    }

    private static String fixed(FixPoint value) {
        Precision precision = value.precision();
        return "fix(" + decimal(value.value()) + "," + precision.getNumberOfBits() + ","
                + precision.getIntegerBitLength() + ")";
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }

    /** The label of a field, as an expression has it. */
    public static String label(String label) {
        return !label.isEmpty() && label.chars().allMatch(Character::isJavaIdentifierPart) ? label : quoted(label);
    }

    private static String joined(List<Token> tokens) {
        return tokens.stream().map(Token::toString).collect(Collectors.joining(", "));
    }

    private static String matrix(List<Token> elements, int columns) {
        return IntStream.range(0, elements.size() / columns)
                .mapToObj(row -> joined(elements.subList(row * columns, (row + 1) * columns)))
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
