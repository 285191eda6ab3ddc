package dev.rewind.config.spi;

import java.util.regex.Pattern;

/** The cells of a CSV file, written so that a spreadsheet takes none for a formula. */
public final class CsvCells {
    /** What a spreadsheet would compute, and the mark that stops it, so that removing one mark restores any text. */
    private static final Pattern FORMULA = Pattern.compile("[\t\r\n']|[\\s\\p{Z}]*[-=+@\uff1d\uff0b\uff0d\uff20]");

    private CsvCells() {}

    /** A spreadsheet takes {@code -Infinity} for a formula. */
    public static String number(double value) {
        return value == Double.NEGATIVE_INFINITY ? "-1e999" : Double.toString(value);
    }

    public static String text(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
