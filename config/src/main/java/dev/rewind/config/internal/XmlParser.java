package dev.rewind.config.internal;

import com.ctc.wstx.api.WstxInputProperties;
import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Builds the tree of a document, without ever opening another file. */
public final class XmlParser {
    private static final int MAX_DEPTH = 500;
    private static final int MAX_ATTRIBUTES = 1000;

    /** The values seen lately, by hash. Most are class and parameter names, which repeat. */
    private final @Nullable String[] recent = new String[1024];

    private XmlParser() {}

    /** The root element of the text. */
    public static XmlElement parse(String text, Path file) {
        if (text.isBlank()) {
            throw new InputException(file, 0, "the file is empty; XML was expected");
        }

        XMLInputFactory factory = woodstox();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, MAX_ATTRIBUTES);
        // Older Java programs save a character beyond 16 bits as two references.
        factory.setProperty(WstxInputProperties.P_ALLOW_SURROGATE_PAIR_ENTITIES, true);
        // Ptolemy II writes a control character as a reference.
        factory.setProperty(WstxInputProperties.P_ALLOW_XML11_ESCAPED_CHARS_IN_XML10, true);
        XMLStreamReader reader = null;
        try {
            reader = factory.createXMLStreamReader(LenientMarkup.clean(text, file));
            XmlElement root = null;
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    root = new XmlParser().element(reader, file, 1);
                }
            }
            if (root == null) {
                throw new InputException(file, 0, "the file holds no XML element");
            }
            return root;
        } catch (XMLStreamException fault) {
            // A fault against one of Woodstox's limits has no place of its own.
            Location place = fault.getLocation() == null && reader != null ? reader.getLocation() : fault.getLocation();
            throw new InputException(file, place == null ? 0 : place.getLineNumber(), explain(fault));
        }
    }

    private static String explain(XMLStreamException fault) {
        String cause = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
        if (cause.startsWith("Undeclared general entity")) {
            return "the entity " + cause.substring(cause.indexOf('"'))
                    + " is not one of XML's five, and no DTD is read;" + " write its text in its place";
        }
        if (cause.startsWith("Attribute limit")) {
            return "an element has more attributes than the limit of " + MAX_ATTRIBUTES;
        }
        boolean unescaped = Stream.of(
                        "'<' (code 60) in attribute", "a name start character", "a semi-colon", "after '<'")
                .anyMatch(cause::contains);
        String remedy = unescaped ? "; in text and values, write & as &amp; and < as &lt;" : "";
        return "not well-formed XML: " + (unescaped ? cause.replaceFirst("\\.$", "") : cause) + remedy;
    }

    private XmlElement element(XMLStreamReader reader, Path file, int depth) throws XMLStreamException {
        String name = reader.getLocalName();
        int line = reader.getLocation().getLineNumber();
        if (depth > MAX_DEPTH) {
            throw new InputException(file, line, "elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        String[] pairs = new String[2 * reader.getAttributeCount()];
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            pairs[2 * i] = reader.getAttributeLocalName(i);
            pairs[2 * i + 1] = shared(reader.getAttributeValue(i));
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder(0);
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(reader, file, depth + 1));
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                int at = reader.getLocation().getLineNumber();
                children.add(
                        new XmlElement("?" + reader.getPITarget(), Map.of(), List.of(), reader.getPIData(), file, at));
            } else if (reader.hasText() && !(text.isEmpty() && reader.isWhiteSpace())) {
                text.append(reader.getText());
            }
        }
        String content = text.isEmpty() ? "" : text.toString();
        return new XmlElement(name, new Attributes(pairs), List.copyOf(children), content, file, line);
    }

    private String shared(String value) {
        int slot = value.hashCode() & (recent.length - 1);
        String known = recent[slot];
        if (known != null && known.equals(value)) {
            return known;
        }
        recent[slot] = value;
        return value;
    }

    /** By name, since the class has annotations that javac cannot find, and warns of. */
    private static XMLInputFactory woodstox() {
        try {
            return Class.forName("com.ctc.wstx.stax.WstxInputFactory")
                    .asSubclass(XMLInputFactory.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("Woodstox is not on the class path", missing);
        }
    }
}
