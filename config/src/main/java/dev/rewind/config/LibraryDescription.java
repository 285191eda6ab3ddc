package dev.rewind.config;

import dev.rewind.config.internal.LibraryFilter;
import dev.rewind.config.internal.XmlPrinter;
import dev.rewind.config.spi.AtomicFile;
import dev.rewind.config.spi.PackagePrefix;
import dev.rewind.config.spi.TextFile;
import dev.rewind.config.spi.XmlElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** A MoML library of backtracking actors: the selected classes, in their libraries, under a package prefix. */
public final class LibraryDescription {

    /** The package under which Ptolemy II keeps its backtracking actors. */
    public static final String DEFAULT_PREFIX = "ptolemy.backtrack.automatic";

    private static final Path GENERATED = Path.of("library");

    private final List<XmlElement> content;

    private LibraryDescription(List<XmlElement> content) {
        this.content = content;
    }

    /**
     * Selects classes from a tree of library files.
     *
     * @param entry the file at the top of the tree
     * @param root the folder in which included files are sought first
     * @param classes the names of the classes to keep
     * @param prefix the package to put before each kept name; empty for none
     * @param excluded included files to skip, as the tree names them or as paths
     * @throws InputException if a file is not XML, an included one is missing, includes form a cycle, or the
     *     prefix is no package name
     */
    public static LibraryDescription filter(
            Path entry, Path root, Collection<String> classes, String prefix, Collection<String> excluded)
            throws IOException {
        try {
            PackagePrefix.checked(prefix);
        } catch (IllegalArgumentException wrong) {
            throw new InputException(entry, 0, String.valueOf(wrong.getMessage()));
        }
        return new LibraryDescription(new LibraryFilter(root, classes, dotted(prefix), excluded).filter(entry));
    }

    /** Describes classes that are in no library yet: one library of the given name, and in it one for each package. */
    public static LibraryDescription of(String name, Collection<String> classes, String prefix) {
        Map<String, List<XmlElement>> packages = new TreeMap<>();
        for (String type : new TreeSet<>(classes)) {
            int dot = type.lastIndexOf('.');
            packages.computeIfAbsent(type.substring(0, Math.max(dot, 0)), key -> new ArrayList<>())
                    .add(entity(type.substring(dot + 1), dotted(prefix) + type, List.of()));
        }
        List<String> lastParts =
                packages.keySet().stream().map(LibraryDescription::lastPart).toList();
        List<XmlElement> libraries = new ArrayList<>();
        packages.forEach((key, actors) -> {
            if (key.isEmpty() || packages.size() == 1) {
                libraries.addAll(actors);
            } else {
                boolean unique = Collections.frequency(lastParts, lastPart(key)) == 1;
                libraries.add(library(unique ? lastPart(key) : key, actors));
            }
        });
        return new LibraryDescription(List.of(library(name, libraries)));
    }

    /** Reads a list of class names, one a line. Blank lines, and comments after {@code #}, are skipped. */
    public static List<String> readClassList(Path file) throws IOException {
        List<String> names = new ArrayList<>();
        List<String> lines = TextFile.read(file).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String name = lines.get(i)
                    .replaceFirst("(#|//).*", "")
                    // Invisible, as the byte-order marks of joined files are. Java ignores them in a name.
                    .replaceAll("\\p{javaIdentifierIgnorable}", "")
                    .replace('\u00a0', ' ')
                    .strip();
            if (!name.codePoints().allMatch(c -> c == '.' || Character.isJavaIdentifierPart(c))) {
                throw new InputException(file, i + 1, "\"" + name + "\" is not a class name; write one name a line");
            }
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            throw new InputException(file, 0, "the list names no class; write one name a line");
        }
        return names;
    }

    /** The description as a MoML document. */
    public String toXml() {
        return XmlPrinter.moml(new XmlElement("group", Map.of(), content, "", GENERATED, 0));
    }

    /** Writes the description in UTF-8. The file is replaced whole or not at all. */
    public void write(Path output) throws IOException {
        AtomicFile.write(output, toXml());
    }

    private static String dotted(String prefix) {
        return prefix.isEmpty() || prefix.endsWith(".") ? prefix : prefix + ".";
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static XmlElement library(String name, List<XmlElement> children) {
        return entity(name.replace('.', '_'), "ptolemy.moml.EntityLibrary", children);
    }

    private static XmlElement entity(String name, String type, List<XmlElement> children) {
        Map<String, String> attributes = new LinkedHashMap<>();
        attributes.put("name", name);
        attributes.put("class", type);
        return new XmlElement("entity", attributes, children, "", GENERATED, 0);
    }
}
