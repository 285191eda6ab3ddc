package dev.rewind.config.internal;

import dev.rewind.config.spi.XmlElement;

/** Prints elements and their attributes as an indented MoML document. */
public final class XmlPrinter {
    private XmlPrinter() {}

    /** The document whose root is given. */
    public static String moml(XmlElement root) {
        StringBuilder out = new StringBuilder("<?xml version=\"1.0\" standalone=\"no\"?>\n");
        out.append("<!DOCTYPE ").append(root.name()).append(" PUBLIC \"-//UC Berkeley//DTD MoML 1//EN\"\n");
        out.append("    \"http://ptolemy.eecs.berkeley.edu/xml/dtd/MoML_1.dtd\">\n");
        print(root, "", out);
        return out.toString();
    }

    private static void print(XmlElement element, String indent, StringBuilder out) {
        out.append(indent).append('<').append(element.name());
        element.attributes()
                .forEach((key, value) ->
                        escape(value, out.append(' ').append(key).append("=\"")).append('"'));
        if (element.children().isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append(">\n");
        element.children().forEach(child -> print(child, indent + "  ", out));
        out.append(indent).append("</").append(element.name()).append(">\n");
    }

    private static StringBuilder escape(String value, StringBuilder out) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\n', '\r', '\t' -> out.append("&#").append((int) c).append(';');
                default -> out.append(allowed(c, value));
            }
        }
        return out;
    }

    private static char allowed(char c, String value) {
        if (c < ' ' || c >= 0xfffe) {
            throw new IllegalArgumentException(String.format(
                    "XML cannot hold the character U+%04X; remove it from \"%s\"", (int) c, value.replace(c, '?')));
        }
        return c;
    }
}
