package dev.rewind.transformer.internal.source;

import com.github.javaparser.Position;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A text with its Unicode escapes translated, and the way back to its offsets. JavaParser can translate them too, but the
 * positions that it then gives are wrong after a doubled backslash and for a name that ends in an escape.
 */
final class Unescaped {
    private static final Pattern BACKSLASH = Pattern.compile("\\\\(?:\\\\|u+(\\p{XDigit}{4}))");

    private final SourceText translated;

    /** The original offset of each character, and of the end. */
    private final int[] origins;

    Unescaped(Path path, String original) {
        StringBuilder text = new StringBuilder(original.length());
        origins = new int[original.length() + 1];
        Matcher escape = BACKSLASH.matcher(original);
        int at = 0;
        while (escape.find()) {
            if (escape.group(1) != null) {
                copy(original, at, escape.start(), text);
                text.append((char) Integer.parseInt(escape.group(1), 16));
                at = escape.end();
            }
        }
        copy(original, at, original.length(), text);
        translated = new SourceText(path, text.toString());
    }

    private void copy(String original, int from, int to, StringBuilder text) {
        for (int i = from; i <= to; i++) {
            origins[text.length() + i - from] = i;
        }
        text.append(original, from, to);
    }

    String text() {
        return translated.text();
    }

    /** The original offset of the character at a position. */
    int before(Position position) {
        return origin(translated.offset(position.line, position.column));
    }

    /** The original offset after the character at a position. */
    int after(Position position) {
        return origin(translated.offset(position.line, position.column) + 1);
    }

    private int origin(int offset) {
        return origins[Math.max(0, Math.min(offset, text().length()))];
    }
}
