package dev.rewind.report.internal.icon;

import dev.rewind.report.Box;
import java.util.List;
import java.util.Locale;

/**
 * Sets text. Widths are estimated, so that a diagram is the same on every machine, and each line is told its width, so
 * that it keeps to its room in whatever font the viewer has.
 */
public record Font(double size, String colour, String family, boolean bold, boolean italic) {
    static final String SANS = "Helvetica, Arial, Liberation Sans, sans-serif";
    static final double ASCENT = 0.92;

    private static final String MONOSPACE = "monospace";
    private static final double LEADING = 1.18;

    public static Font plain(double size) {
        return new Font(size, "black", SANS, false, false);
    }

    /** One of three generic families, for the name that a model gives. */
    static String family(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.contains("mono") || lower.contains("courier")) {
            return MONOSPACE;
        }
        return lower.startsWith("serif") || lower.contains("times") ? "serif" : SANS;
    }

    /** Lines of text, with the top left corner at the origin. */
    public Figure set(String text) {
        List<String> lines =
                text.replace("\t", "    ").lines().map(String::stripTrailing).toList();
        StringBuilder svg = new StringBuilder();
        double widest = 0;
        for (int i = 0; i < lines.size(); i++) {
            String words = lines.get(i).stripLeading();
            double indent = width(lines.get(i)) - width(words);
            widest = Math.max(widest, indent + width(words));
            if (!words.isEmpty()) {
                svg.append(line(words, indent, size * (ASCENT + i * LEADING)));
            }
        }
        return new Figure(svg.toString(), new Box(0, 0, widest, size * LEADING * Math.max(1, lines.size())));
    }

    private String line(String words, double x, double y) {
        SvgTag tag = new SvgTag("text")
                .with("x", x)
                .with("y", y)
                .with("font-size", size)
                .with("fill", colour);
        if (words.length() > 2) {
            tag.with("textLength", width(words)).with("lengthAdjust", "spacingAndGlyphs");
        }
        if (!family.equals(SANS)) {
            tag.with("font-family", family);
        }
        if (bold) {
            tag.with("font-weight", "bold");
        }
        if (italic) {
            tag.with("font-style", "italic");
        }
        return tag.text(words);
    }

    private double width(String line) {
        return size
                * (bold ? 1.07 : 1)
                * line.codePoints().mapToDouble(this::ems).sum();
    }

    private double ems(int c) {
        if (c >= 0x2e80) {
            return 1;
        }
        if (family.equals(MONOSPACE)) {
            return 0.6;
        }
        if (among(c, "ijl'|")) {
            return 0.222;
        }
        if (among(c, " !,./:;I[\\]ft")) {
            return 0.278;
        }
        if (among(c, "\"()*-`r{}")) {
            return 0.34;
        }
        if (among(c, "%@MWm")) {
            return 0.86;
        }
        if (among(c, "Jcksvxyz^")) {
            return 0.5;
        }
        return c == 'w' || c == '&' || Character.isUpperCase(c) ? 0.69 : 0.556;
    }

    private static boolean among(int c, String characters) {
        return characters.indexOf(c) >= 0;
    }
}
