package dev.rewind.cli.internal;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Class paths as the build commands take and print them. */
final class ClassPaths {
    private ClassPaths() {}

    /** Rewind's own jars that a model or an actor is compiled against. */
    static List<Path> rewind() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String module : List.of("runtime", "engine", "math", "config", "model")) {
            URL found = ClassPaths.class.getResource("/dev/rewind/" + module + "/package-info.class");
            try {
                if (found != null && found.openConnection() instanceof JarURLConnection jar) {
                    entries.add(Path.of(jar.getJarFileURL().toURI()));
                } else if (found != null) {
                    entries.add(Path.of(found.toURI().resolve("../../..")));
                }
            } catch (URISyntaxException e) {
                throw new IOException("cannot find Rewind's " + module + " jar", e);
            }
        }
        return entries;
    }

    /** The entries of a user's class paths, with {@code DIR/*} expanded as java does, and then Rewind's own. */
    static List<Path> parse(List<String> classpaths) throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String entry : String.join(File.pathSeparator, classpaths).split(File.pathSeparator, -1)) {
            if (entry.endsWith("*")) {
                try (Stream<Path> files = Files.list(Path.of(entry.substring(0, entry.length() - 1)))) {
                    files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .forEach(entries::add);
                }
            } else if (!entry.isEmpty()) {
                entries.add(Path.of(entry));
            }
        }
        entries.addAll(rewind());
        return entries;
    }
}
