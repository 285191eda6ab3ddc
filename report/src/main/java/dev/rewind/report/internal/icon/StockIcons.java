package dev.rewind.report.internal.icon;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.XmlElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The icons that classes supply, and files therefore leave out. */
final class StockIcons {
    private static final String RESOURCE = "icons.xml";
    private static final Map<String, Figure> ICONS = read();

    private StockIcons() {}

    /** The icon for the last part of a class name, or else the one of a kind of object. */
    static Figure of(String name, String otherwise) {
        return requireNonNull(ICONS.getOrDefault(name, ICONS.get(otherwise)));
    }

    private static Map<String, Figure> read() {
        Map<String, Figure> icons = new HashMap<>();
        try (InputStream in = requireNonNull(StockIcons.class.getResourceAsStream(RESOURCE))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (XmlElement icon : XmlElement.parse(text, Path.of(RESOURCE)).children()) {
                Figure figure = SvgDescription.within(icon).orElseThrow();
                for (String name : icon.required("for").split("\\s+", -1)) {
                    icons.put(name, figure);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Map.copyOf(icons);
    }
}
