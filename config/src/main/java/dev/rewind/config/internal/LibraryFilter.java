package dev.rewind.config.internal;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Walks a tree of library files, and keeps the selected actors and the libraries around them. */
public final class LibraryFilter {
    private static final Set<String> DISSOLVED_CLASSES =
            Set.of("ptolemy.kernel.CompositeEntity", "ptolemy.actor.gui.Configuration");
    private static final int MAX_DEPTH = 1000;
    private static final int MAX_ELEMENTS = 500_000;

    private final Path root;
    private final Set<String> classes;
    private final String prefix;
    private final Set<Path> excluded = new HashSet<>();
    private final List<Path> open = new ArrayList<>();
    private final Map<Path, XmlElement> parsed = new HashMap<>();
    private int depth;
    private int elements;

    /** A filter that puts the prefix, which is empty or ends in a dot, before each selected class. */
    public LibraryFilter(Path root, Collection<String> classes, String prefix, Collection<String> excluded) {
        this.root = root;
        this.classes = new HashSet<>(classes);
        this.prefix = prefix;
        for (String name : excluded) {
            this.excluded.add(absolute(root.resolve(name)));
            this.excluded.add(absolute(Path.of(name)));
        }
    }

    /** What survives of the tree that starts at a file. */
    public List<XmlElement> filter(Path entry) throws IOException {
        return survivorsOf(entry, false);
    }

    private List<XmlElement> survivorsOf(Path file, boolean inActor) throws IOException {
        Path real = file.toRealPath();
        XmlElement top = parsed.get(real);
        if (top == null) {
            top = XmlElement.read(file);
            parsed.put(real, top);
        }
        open.add(real);
        List<XmlElement> survivors = survivors(top, inActor);
        open.remove(open.size() - 1);
        return survivors;
    }

    private List<XmlElement> survivors(XmlElement element, boolean inActor) throws IOException {
        if (element.name().startsWith("?") || element.name().equals("doc")) {
            return List.of();
        }
        if (++elements > MAX_ELEMENTS || depth > MAX_DEPTH) {
            throw fault(
                    element,
                    "with its includes, the library has more than " + MAX_ELEMENTS + " elements or is nested more than "
                            + MAX_DEPTH + " deep");
        }
        depth++;
        List<XmlElement> result = element.name().equals("input") ? include(element, inActor) : kept(element, inActor);
        depth--;
        return result;
    }

    private List<XmlElement> kept(XmlElement element, boolean inActor) throws IOException {
        String type = element.attributes().getOrDefault("class", "");
        boolean selected = classes.contains(type);
        boolean configure = element.name().equals("configure");
        List<XmlElement> children = new ArrayList<>();
        for (XmlElement child : element.children()) {
            children.addAll(survivors(child, selected || (inActor && !configure)));
        }
        if (!selected && (configure || DISSOLVED_CLASSES.contains(type) || (children.isEmpty() && !inActor))) {
            return children;
        }
        Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
        if (selected) {
            attributes.put("class", prefix + type);
        }
        return List.of(new XmlElement(element.name(), attributes, children, "", element.file(), element.line()));
    }

    private List<XmlElement> include(XmlElement input, boolean inActor) throws IOException {
        String source = input.required("source");
        List<Path> places;
        try {
            places = List.of(root.resolve(source), input.file().resolveSibling(source));
        } catch (InvalidPathException invalid) {
            throw fault(input, "\"" + source + "\" is not a file name");
        }
        for (Path place : places) {
            if (excluded.contains(absolute(place))) {
                return List.of();
            }
            if (Files.isRegularFile(place)) {
                int first = open.indexOf(place.toRealPath());
                if (first >= 0) {
                    String cycle = open.subList(first, open.size()).stream()
                            .map(file -> file.getFileName() + " -> ")
                            .collect(Collectors.joining());
                    throw fault(input, "the includes form a cycle: " + cycle + source + "; remove one, or exclude it");
                }
                return survivorsOf(place, inActor);
            }
        }
        throw fault(
                input,
                "the included file " + source + " is neither under " + absolute(root)
                        + " nor beside this file; correct the root folder, or exclude it");
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static InputException fault(XmlElement element, String cause) {
        return new InputException(element.file(), element.line(), cause);
    }
}
