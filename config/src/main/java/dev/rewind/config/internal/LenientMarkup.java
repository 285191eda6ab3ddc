package dev.rewind.config.internal;

import dev.rewind.config.InputException;
import java.nio.file.Path;

/** Turns MoML as people write it into well-formed XML, by blanking text so that every line keeps its number. */
final class LenientMarkup {
    private final String text;
    private final Path file;
    private final char[] result;

    private LenientMarkup(String text, Path file) {
        this.text = text;
        this.file = file;
        this.result = text.toCharArray();
    }

    /** Blanks comments, the XML declaration, and the brackets of each {@code <?moml ?>}. */
    static char[] clean(String text, Path file) {
        LenientMarkup markup = new LenientMarkup(text, file);
        markup.clean(0, text.length(), false);
        return markup.result;
    }

    private void clean(int from, int to, boolean embedded) {
        int at = text.indexOf('<', from);
        while (at >= 0 && at < to) {
            int next = at + 1;
            if (text.startsWith("<!--", at)) {
                next = after("-->", at + 4, to, "comment");
                blank(at, next);
            } else if (text.startsWith("<![CDATA[", at)) {
                next = after("]]>", at, to, "CDATA section");
            } else if (embedded && text.startsWith("<!DOCTYPE", at)) {
                next = after(">", at, to, "DOCTYPE");
                blank(at, next);
            } else if (text.startsWith("<?", at)) {
                next = after("?>", at + 2, to, "processing instruction");
                if (isTarget("<?moml", at)) {
                    blank(at, at + 6);
                    blank(next - 2, next);
                    clean(at + 6, next - 2, true);
                } else if (isTarget("<?xml", at)) {
                    blank(at, next);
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
            int line = (int) text.substring(0, from).lines().count();
            throw new InputException(file, Math.max(line, 1), "this " + what + " never ends; close it with " + closing);
        }
        return end + closing.length();
    }

    private void blank(int from, int to) {
        for (int i = from; i < to; i++) {
            if (result[i] != '\n' && result[i] != '\r') {
                result[i] = ' ';
            }
        }
    }
}
