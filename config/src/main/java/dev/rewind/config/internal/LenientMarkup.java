package dev.rewind.config.internal;

import dev.rewind.config.InputException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.BitSet;

/** Turns MoML as people write it into well-formed XML, so that every line keeps its number. It reads what Ptolemy II does. */
final class LenientMarkup extends Reader {
    private static final int MAX_ELEMENTS = 2_000_000;

    private final String text;
    private final Path file;
    private final BitSet blanked = new BitSet();
    /** The places of each bare {@code <} in a value, and of each attribute that has no space before it. */
    private final BitSet repaired = new BitSet();
    /** What is left to give of a repair. */
    private String pending = "";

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
        int count = 0;
        for (; count < length && (position < text.length() || !pending.isEmpty()); count++) {
            if (pending.isEmpty() && repaired.get(position)) {
                pending = text.charAt(position) == '<' ? "&lt;" : " " + text.charAt(position);
                position++;
            }
            if (pending.isEmpty()) {
                char each = text.charAt(position);
                buffer[offset + count] = blanked.get(position++) && each != '\n' && each != '\r' ? ' ' : each;
            } else {
                buffer[offset + count] = pending.charAt(0);
                pending = pending.substring(1);
            }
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
            } else if (next < to && Character.isLetter(text.charAt(next))) {
                next = repairTag(at, to);
            }
            at = text.indexOf('<', next);
        }
    }

    /** Notes the repairs that a start tag needs, and returns its end. One that no repair would mend is left for the parser to report. */
    private int repairTag(int start, int to) {
        int at = afterName(start + 1, to);
        while (true) {
            int name = afterSpace(at, to);
            if (text.startsWith(">", name) || text.startsWith("/>", name)) {
                return name;
            }
            int equals = afterSpace(afterName(name, to), to);
            int open = afterSpace(equals + 1, to);
            int close =
                    equals > name && open < to && text.charAt(equals) == '=' && "\"'".indexOf(text.charAt(open)) >= 0
                            ? text.indexOf(text.charAt(open), open + 1)
                            : -1;
            if (close < 0 || close >= to) {
                repaired.clear(start, to);
                return start + 1;
            }
            repaired.set(name, name == at);
            for (int i = open; i < close; i++) {
                if (text.charAt(i) == '<') {
                    repaired.set(i);
                }
            }
            at = close + 1;
        }
    }

    private int afterName(int from, int to) {
        int at = from;
        while (at < to && (Character.isLetterOrDigit(text.charAt(at)) || "_:.-".indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private int afterSpace(int from, int to) {
        int at = from;
        while (at < to && text.charAt(at) <= ' ') {
            at++;
        }
        return at;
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
