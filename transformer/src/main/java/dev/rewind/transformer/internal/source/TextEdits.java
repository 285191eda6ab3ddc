package dev.rewind.transformer.internal.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Edits to a text that keep every original line on its number.
 *
 * <p>Edits may nest. Make the inner ones first: of two wraps that touch the same offset, the later is the outer.
 */
public final class TextEdits {
    private enum Kind {
        CLOSE,
        OPEN,
        REPLACE
    }

    private record Edit(int start, int end, Kind kind, int order, String text) {}

    private final String original;
    private final List<Edit> edits = new ArrayList<>();

    public TextEdits(String original) {
        this.original = original;
    }

    /** Puts text around a range. */
    public void wrap(int start, int end, String before, String after) {
        open(start, before);
        close(end, after);
    }

    /** Puts text before what starts at the offset. */
    public void open(int offset, String text) {
        edits.add(new Edit(offset, offset, Kind.OPEN, -edits.size(), text));
    }

    /** Puts text after what ends at the offset. */
    public void close(int offset, String text) {
        edits.add(new Edit(offset, offset, Kind.CLOSE, edits.size(), text));
    }

    /** Replaces a range, with any edit strictly inside it. Its line breaks stay, after the new text. */
    public void replace(int start, int end, String text) {
        StringBuilder kept = new StringBuilder(text);
        for (int i = start; i < end; i++) {
            char c = original.charAt(i);
            if (c == '\n' || c == '\r') {
                kept.append(c);
            }
        }
        edits.add(new Edit(start, end, Kind.REPLACE, -edits.size(), kept.toString()));
    }

    /** The text with every edit made. */
    public String apply() {
        edits.sort(
                Comparator.comparingInt(Edit::start).thenComparing(Edit::kind).thenComparingInt(Edit::order));
        StringBuilder result = new StringBuilder(original.length() * 2);
        int copied = 0;
        for (Edit edit : edits) {
            if (edit.start() >= copied) {
                result.append(original, copied, edit.start()).append(edit.text());
                copied = edit.end();
            }
        }
        return result.append(original, copied, original.length()).toString();
    }
}
