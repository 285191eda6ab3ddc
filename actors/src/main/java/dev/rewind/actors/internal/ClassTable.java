package dev.rewind.actors.internal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.runtime.Untracked;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The resource that pairs each of Ptolemy II's class names with one of our classes. */
@Untracked
public final class ClassTable {
    private ClassTable() {}

    /** Our class's name by Ptolemy II's, for one version, in the order of the resource. */
    public static Map<String, String> read(PtolemyVersion version) {
        Map<String, String> classes = new LinkedHashMap<>();
        try (InputStream in = requireNonNull(ClassTable.class.getResourceAsStream("classes.txt"))) {
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                int mark = line.indexOf('#');
                if (mark > 0) {
                    String[] ours = line.substring(mark + 1).strip().split(" ", -1);
                    classes.put(
                            line.substring(0, mark).strip(),
                            "dev.rewind.actors.".concat(ours[version == PtolemyVersion.V11 ? ours.length - 1 : 0]));
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return classes;
    }

    /** A new actor of one of the table's classes. */
    public static Actor instantiate(String javaClass) {
        try {
            return Class.forName(javaClass)
                    .asSubclass(Actor.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }
}
