package dev.rewind.model.spi;

import dev.rewind.model.internal.token.TokenText;

/** How the labels of a record's fields are written. */
public final class RecordLabels {
    private RecordLabels() {}
    /** A label as an expression has it: in quotes, unless it is an identifier. */
    public static String expression(String label) {
        return TokenText.label(label);
    }
}
