package dev.rewind.config.spi;

import dev.rewind.config.InputException;
import dev.rewind.config.internal.XmlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element of an XML file, with its place. A processing instruction is an element whose name is {@code ?} and its
 * target, except that the body of {@code <?moml ?>} is read in place as XML.
 */
public record XmlElement(
        String name, Map<String, String> attributes, List<XmlElement> children, String text, Path file, int line) {

    /**
     * Reads a file's root element. No DTD or external entity is loaded, and a comment may hold {@code --}.
     *
     * @throws InputException if the file is not XML
     */
    public static XmlElement read(Path file) throws IOException {
        return XmlParser.parse(TextFile.read(file), file);
    }

    /** Reads the root element of a text, which is reported as the given file. */
    public static XmlElement parse(String text, Path file) {
        return XmlParser.parse(text, file);
    }

    /** The value of an attribute, or null if it is absent. */
    public @Nullable String attribute(String key) {
        return attributes.get(key);
    }

    /** The value of an attribute that must be present. */
    public String required(String key) {
        String value = attributes.get(key);
        if (value == null) {
            throw new InputException(file, line, "<" + name + "> needs the attribute \"" + key + "\"");
        }
        return value;
    }
}
