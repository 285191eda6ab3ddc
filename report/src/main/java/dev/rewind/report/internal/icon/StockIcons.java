package dev.rewind.report.internal.icon;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.spi.XmlElement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The icons that classes supply, and files therefore leave out. */
public final class StockIcons {
    private static final String RESOURCE = "icons.xml";
    private static final Map<String, Stock> ICONS = read();

    private record Stock(Figure figure, List<String> southPorts) {}

    private StockIcons() {}

    /** The icon for the last part of a class name, or else the one of a kind of object. */
    static Figure of(String name, String otherwise) {
        return requireNonNull(ICONS.getOrDefault(name, ICONS.get(otherwise))).figure;
    }

    /** Whether a class puts a port below its icon. */
    public static boolean isSouth(String name, String port) {
        Stock stock = ICONS.get(name);
        return stock != null && stock.southPorts.contains(port);
    }

    private static Map<String, Stock> read() {
        Map<String, Stock> icons = new HashMap<>();
        try (InputStream in = requireNonNull(StockIcons.class.getResourceAsStream(RESOURCE))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (XmlElement icon : XmlElement.parse(text, Path.of(RESOURCE)).children()) {
                Stock stock = new Stock(SvgDescription.within(icon).orElseThrow(), words(icon, "south"));
                words(icon, "for").forEach(name -> icons.put(name, stock));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return Map.copyOf(icons);
    }

    private static List<String> words(XmlElement icon, String key) {
        return List.of(icon.attributes().getOrDefault(key, "").split(" ", -1));
    }
}
