package dev.rewind.report.internal.diagram;

import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The text of a well-formed MoML file, with edits spliced into it. All else stays as it was, comments too. */
final class MomlText {
    private static final Pattern OPAQUE =
            Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*)?>");
    private static final String STEP = "    ";

    private record Splice(int from, int to, String text) {}

    final Element root;

    private final String text;
    private final String newline;
    private final List<Splice> splices = new ArrayList<>();
    private final Map<Element, List<String>> additions = new LinkedHashMap<>();
    private final Map<Element, Map<String, List<Element>>> index = new HashMap<>();

    MomlText(String text) {
        this.text = text;
        this.newline = text.contains("\r\n") ? "\r\n" : "\n";
        String tags = OPAQUE.matcher(text).replaceAll(match -> " ".repeat(match.end() - match.start()));
        root = Jsoup.parse(tags, Parser.xmlParser().setTrackPosition(true)).child(0);
    }

    /** The elements of a tag and a name that lie directly in another, or in its groups. */
    List<Element> children(Element parent, String tag, String name) {
        return index.computeIfAbsent(parent, key -> gather(key, new HashMap<>()))
                .getOrDefault(tag + " " + name, List.of());
    }

    private static Map<String, List<Element>> gather(Element parent, Map<String, List<Element>> found) {
        for (Element child : parent.children()) {
            if (child.nameIs("group")) {
                gather(child, found);
            } else {
                found.computeIfAbsent(child.tagName() + " " + child.attr("name"), key -> new ArrayList<>())
                        .add(child);
            }
        }
        return found;
    }

    /** Gives a child, which is added if there is none, a value. The class is for a new child, and may be empty. */
    void set(Element parent, String tag, String name, String type, String value) {
        List<Element> known = children(parent, tag, name);
        if (known.isEmpty()) {
            add(parent, element(tag, name, type, value));
        }
        for (Element child : known) {
            SvgTag opening = new SvgTag(tag);
            child.attr("value", value).attributes().forEach(each -> opening.with(each.getKey(), each.getValue()));
            int end = child.sourceRange().endPos();
            String empty = opening.empty();
            splices.add(new Splice(
                    child.sourceRange().startPos(),
                    end,
                    text.startsWith("/>", end - 2) ? empty : empty.substring(0, empty.length() - 2) + ">"));
        }
    }

    static String element(String tag, String name, String type, String value) {
        SvgTag element = new SvgTag(tag).with("name", name);
        return (type.isEmpty() ? element : element.with("class", type))
                .with("value", value)
                .empty();
    }

    /** Appends an element inside another. */
    void add(Element parent, String element) {
        additions.computeIfAbsent(parent, key -> new ArrayList<>()).add(element);
    }

    private Splice appending(Element parent, List<String> elements) {
        int start = parent.sourceRange().startPos();
        String line = text.substring(text.lastIndexOf('\n', start) + 1, start);
        String indent =
                newline + line.substring(0, line.length() - line.stripLeading().length());
        String inside = indent + STEP + String.join(indent + STEP, elements) + indent;
        int opened = parent.sourceRange().endPos();
        if (text.startsWith("/>", opened - 2)) {
            return new Splice(opened - 2, opened, ">" + inside + "</" + parent.tagName() + ">");
        }
        int closing = parent.endSourceRange().startPos();
        int last = closing;
        while (Character.isWhitespace(text.charAt(last - 1))) {
            last--;
        }
        return new Splice(last, closing, inside);
    }

    /** The edited text, which is to be saved as UTF-8. */
    String edited() {
        List<Splice> all = new ArrayList<>(splices);
        additions.forEach((parent, elements) -> all.add(appending(parent, elements)));
        all.sort(Comparator.comparingInt(Splice::from));
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (Splice splice : all) {
            out.append(text, done, splice.from).append(splice.text);
            done = splice.to;
        }
        return out.append(text, done, text.length())
                .toString()
                .replaceFirst("^(\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"'])[^\"']*", "$1UTF-8");
    }
}
