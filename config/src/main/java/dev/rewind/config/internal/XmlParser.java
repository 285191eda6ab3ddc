package dev.rewind.config.internal;

import com.ctc.wstx.api.WstxInputProperties;
import dev.rewind.config.InputException;
import dev.rewind.config.XmlElement;
import java.io.CharArrayReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Builds the tree of a document, without ever opening another file. */
public final class XmlParser {
    private static final int MAX_DEPTH = 500;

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
        factory.setProperty("com.ctc.wstx.lazyParsing", false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, MAX_DEPTH);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        try {
            XMLStreamReader reader =
                    factory.createXMLStreamReader(new CharArrayReader(LenientMarkup.clean(text, file)));
            XmlElement root = null;
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                    root = element(reader, file);
                }
            }
            if (root == null) {
                throw new InputException(file, 0, "the file holds no XML element");
            }
            return root;
        } catch (XMLStreamException fault) {
            int line = fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber();
            String cause =
                    String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
            throw new InputException(file, line, "not well-formed XML: " + cause);
        }
    }

    private static XmlElement element(XMLStreamReader reader, Path file) throws XMLStreamException {
        String name = reader.getLocalName();
        int line = reader.getLocation().getLineNumber();
        Map<String, String> attributes = new LinkedHashMap<>(4);
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder(0);
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(reader, file));
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                int at = reader.getLocation().getLineNumber();
                children.add(
                        new XmlElement("?" + reader.getPITarget(), Map.of(), List.of(), reader.getPIData(), file, at));
            } else if (reader.hasText() && !(text.isEmpty() && reader.isWhiteSpace())) {
                text.append(reader.getText());
            }
        }
        String content = text.isEmpty() ? "" : text.toString();
        return new XmlElement(
                name, Collections.unmodifiableMap(attributes), List.copyOf(children), content, file, line);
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
