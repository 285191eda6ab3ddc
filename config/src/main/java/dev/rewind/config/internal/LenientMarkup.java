package dev.rewind.config.internal;

import dev.rewind.config.InputException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.BitSet;

/** Turns MoML as people write it into well-formed XML, by blanking text so that every line keeps its number. */
final class LenientMarkup extends Reader {
    private static final int MAX_ELEMENTS = 2_000_000;

    private final String text;
    private final Path file;
    private final BitSet blanked = new BitSet();
    private int elements;
    private int position;

    private LenientMarkup(String text, Path file) {
        this.text = text;
        this.file = file;
    }

    /** Blanks comments, the XML declaration, and the brackets of each {@code <?moml ?>}. */
    static Reader clean(String text, Path file) {
        LenientMarkup markup = new LenientMarkup(text, file);
        markup.clean(0, text.length(), false);
        return markup;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        int count = Math.min(length, text.length() - position);
        for (int i = 0; i < count; i++, position++) {
            char each = text.charAt(position);
            buffer[offset + i] = blanked.get(position) && each != '\n' && each != '\r' ? ' ' : each;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {
        position = text.length();
    }

    private void clean(int from, int to, boolean embedded) {
        int at = text.indexOf('<', from);
        while (at >= 0 && at < to) {
            int next = at + 1;
            if (!text.startsWith("</", at) && ++elements > MAX_ELEMENTS) {
                throw fault(at, "the file has more elements than the limit of " + MAX_ELEMENTS + "; use classes");
            }
            if (text.startsWith("<!--", at)) {
                next = after("-->", at + 4, to, "comment");
                blanked.set(at, next);
            } else if (text.startsWith("<![CDATA[", at)) {
                next = after("]]>", at, to, "CDATA section");
            } else if (embedded && text.startsWith("<!DOCTYPE", at)) {
                next = after(">", at, to, "DOCTYPE");
                blanked.set(at, next);
            } else if (text.startsWith("<?", at)) {
                next = after("?>", at + 2, to, "processing instruction");
                if (isTarget("<?moml", at)) {
                    blanked.set(at, at + 6);
                    blanked.set(next - 2, next);
                    clean(at + 6, next - 2, true);
                } else if (isTarget("<?xml", at)) {
                    blanked.set(at, next);
                }
            }
            at = text.indexOf('<', next);
        }
    }

    private boolean isTarget(String opening, int at) {
        if (!text.startsWith(opening, at)) {
            return false;
        }
        char following = text.charAt(at + opening.length());
        return following <= ' ' || following == '<';
    }

    private int after(String closing, int from, int to, String what) {
        int end = text.indexOf(closing, from);
        if (end < 0 || end + closing.length() > to) {
            throw fault(from, "this " + what + " never ends; close it with " + closing);
        }
        return end + closing.length();
    }

    private InputException fault(int at, String cause) {
        int line = 1;
        for (int i = 0; i < at; i++) {
            line += text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)) ? 1 : 0;
        }
        return new InputException(file, line, cause);
    }
}
