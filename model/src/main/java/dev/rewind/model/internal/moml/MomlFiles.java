package dev.rewind.model.internal.moml;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.TextFile;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.spi.ModelFolders;
import dev.rewind.model.spi.ParsedFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and parses the files of a model, each once: its own, those of its classes, and those that it includes. */
final class MomlFiles {
    /** Before 7.2, relations had a width of 1 by default. */
    private static final int WIDTH_INFERENCE = 70_002;

    private record Search(Path from, String name) {}

    private final ModelFolders folders;
    private final ClassLoader loader;
    private final Map<Search, Optional<XmlElement>> searches = new HashMap<>();
    private final Map<Path, XmlElement> files = new HashMap<>();
    private final Set<Path> packaged = new HashSet<>();
    private final Set<Path> old = new HashSet<>();

    MomlFiles(ModelFolders folders, ClassLoader loader) {
        this.folders = folders;
        this.loader = loader;
    }

    ParsedFiles shelf() {
        return new ParsedFiles(Map.copyOf(files), Set.copyOf(packaged), Set.copyOf(old));
    }

    void reuse(ParsedFiles shelf) {
        files.putAll(shelf.roots());
        packaged.addAll(shelf.packaged());
        old.addAll(shelf.old());
    }

    XmlElement model() {
        return load(folders.model());
    }

    /** Whether an element is from a class on the class path. */
    boolean isPackaged(XmlElement element) {
        return packaged.contains(element.file());
    }

    boolean isOld(XmlElement element) {
        return old.contains(element.file());
    }

    /** The class that an element names: from its {@code source}, the folders or the class path, in that order. */
    Optional<XmlElement> classOf(XmlElement user, String name, PtolemyVersion version) {
        String source = user.attribute("source");
        Optional<XmlElement> named = source == null ? Optional.empty() : named(user, source);
        if (named.isPresent() || name.startsWith(".") || name.chars().anyMatch(each -> "/\\:".indexOf(each) >= 0)) {
            return named;
        }
        String path = name.replace('.', '/');
        return searches.computeIfAbsent(new Search(user.file(), "class:" + name), key -> {
            List<Path> places = new ArrayList<>(folders.classes());
            places.add(user.file().resolveSibling(""));
            // The model's own file is no class, though it may be named like a Java class that is missing.
            return first(user, places, path + ".xml", path + ".moml")
                    .filter(found -> found.name().equals("class") || !isModel(found))
                    .or(() -> Optional.ofNullable(
                            version == PtolemyVersion.V11
                                    ? resource("META-INF/rewind/classes-11/" + path + ".xml")
                                    : null))
                    .or(() -> Optional.ofNullable(resource("META-INF/rewind/classes/" + path + ".xml")));
        });
    }

    private boolean isModel(XmlElement root) {
        try {
            return Files.isSameFile(root.file(), folders.model());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
    /** What an {@code input} element includes. */
    XmlElement included(XmlElement input) {
        String source = input.required("source");
        return named(input, source)
                .orElseThrow(() -> new InputException(
                        input.file(),
                        input.line(),
                        "the included file " + source + " was not found beside this one or on the --model-path"));
    }

    private Optional<XmlElement> named(XmlElement user, String source) {
        return searches.computeIfAbsent(new Search(user.file(), "file:" + source), key -> {
            List<Path> places = new ArrayList<>(folders.classes());
            places.add(0, user.file().resolveSibling(""));
            return first(user, places, source);
        });
    }

    private Optional<XmlElement> first(XmlElement user, List<Path> places, String... names) {
        try {
            for (Path place : places) {
                for (String name : names) {
                    Path file = place.resolve(name).normalize();
                    if (Files.isRegularFile(file)) {
                        if (!folders.mayLoad(file)) {
                            throw new InputException(user.file(), user.line(), name + ModelFolders.OUTSIDE);
                        }
                        return Optional.of(load(file));
                    }
                }
            }
            return Optional.empty();
        } catch (InvalidPathException noSuchFile) {
            return Optional.empty();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private @Nullable XmlElement resource(String name) {
        try (InputStream in = loader.getResourceAsStream(name)) {
            if (in == null) {
                return null;
            }
            Path file = Path.of(name);
            if (packaged.add(file)) {
                files.put(file, XmlElement.parse(TextFile.read(in, file), file));
            }
            return load(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private XmlElement load(Path file) {
        XmlElement root = files.get(file);
        if (root == null) {
            try {
                root = XmlElement.read(file);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
            files.put(file, root);
            int stamp = VersionSigns.stampOf(root);
            if (stamp >= 0 && stamp < WIDTH_INFERENCE) {
                old.add(file);
            }
        }
        return root;
    }
}
