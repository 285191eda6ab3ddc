package dev.rewind.model.internal.expr;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/** The values of numbers and strings as they are written. */
final class Literals {
    private Literals() {}

    static Token number(String written) {
        String text = written.toLowerCase(Locale.ROOT);
        String stem = text.substring(0, text.length() - 1);
        char last = text.charAt(text.length() - 1);
        boolean hex = text.startsWith("0x");
        try {
            if (text.endsWith("ub")) {
                return Token.ofUnsignedByte(atMost(255, text.substring(0, text.length() - 2)));
            } else if (last == 's') {
                return Token.ofShort(atMost(1 << 15, stem));
            } else if (last == 'l') {
                return Token.of(whole(stem));
            } else if (last == 'i' || last == 'j') {
                return Token.of(new Complex(0, Double.parseDouble(stem)));
            } else if (!hex && last == 'f') {
                return Token.ofFloat(Float.parseFloat(stem));
            } else if (!hex && (last == 'd' || text.contains(".") || text.contains("e"))) {
                return Token.of(Double.parseDouble(text));
            }
            long value = whole(text);
            return value == (int) value ? Token.of((int) value) : Token.of(value);
        } catch (NumberFormatException malformed) {
            throw new ModelException(
                    "the number " + written + " is out of range for its type, or is not octal though it starts with 0",
                    malformed);
        }
    }

    private static int atMost(int limit, String text) {
        long value = whole(text);
        if (value < 0 || value > limit) {
            throw new NumberFormatException(text);
        }
        return (int) value;
    }

    private static long whole(String text) {
        return text.startsWith("0x") ? Long.parseUnsignedLong(text.substring(2), 16) : Long.decode(text);
    }

    static String string(String quoted) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i < quoted.length() - 1; i++) {
            char c = quoted.charAt(i);
            if (c != '\\') {
                text.append(c);
                continue;
            }
            c = quoted.charAt(++i);
            int escape = "ntbrf\\\"'".indexOf(c);
            if (escape >= 0) {
                text.append("\n\t\b\r\f\\\"'".charAt(escape));
            } else if (c >= '0' && c <= '7') {
                int end = i + 1;
                while (end < i + 3 && Character.digit(quoted.charAt(end), 8) >= 0) {
                    end++;
                }
                text.append((char) Integer.parseInt(quoted, i, end, 8));
                i = end - 1;
            } else {
                text.append('\\').append(c);
            }
        }
        return text.toString();
    }
}
