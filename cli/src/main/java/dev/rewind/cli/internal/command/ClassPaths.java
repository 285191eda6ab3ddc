package dev.rewind.cli.internal.command;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Class paths as the build commands take and print them. */
public final class ClassPaths {
    private ClassPaths() {}

    /** Rewind's own jars that transformed code is compiled against. */
    public static List<Path> rewind() throws IOException {
        List<Path> entries = new ArrayList<>();
        for (String module : List.of("runtime", "engine", "activities", "math", "config", "model")) {
            entries.add(holding("dev/rewind/" + module + "/package-info.class"));
        }
        // The activities' random streams draw through these.
        entries.add(holding("org/apache/commons/rng/UniformRandomProvider.class"));
        entries.add(holding("org/apache/commons/rng/sampling/ListSampler.class"));
        return entries;
    }

    /** All that this command itself runs on. */
    public static List<Path> full() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    private static Path holding(String resource) throws IOException {
        URL found = ClassPaths.class.getResource("/" + resource);
        if (found == null) {
            throw new IOException("this copy of Rewind is incomplete: it has no " + resource);
        }
        try {
            return found.openConnection() instanceof JarURLConnection jar
                    ? Path.of(jar.getJarFileURL().toURI())
                    : Path.of(found.toURI()
                            .resolve(resource.replaceAll("[^/]+/", "../").replaceFirst("[^/]+$", "")));
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the jar that holds " + resource, e);
        }
    }

    /** A loader of a user's class paths, which the caller closes. */
    public static URLClassLoader loader(List<String> classpaths) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : parse(classpaths)) {
            urls.add(entry.toRealPath().toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(new URL[0]), ClassPaths.class.getClassLoader());
    }

    /** The entries of a user's class paths, with {@code DIR/*} expanded as java does. */
    public static List<Path> expand(List<String> classpaths) throws IOException {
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
        return entries;
    }

    /** The entries of a user's class paths, and then those of Rewind's API. */
    public static List<Path> parse(List<String> classpaths) throws IOException {
        List<Path> entries = new ArrayList<>(expand(classpaths));
        entries.addAll(rewind());
        for (String module : List.of("report", "actors", "experiments", "cluster")) {
            entries.add(holding("dev/rewind/" + module + "/package-info.class"));
        }
        // Tokens have complex numbers in their API. It is not printed with the rest, where it could hide a woven copy.
        entries.add(holding("org/apache/commons/math3/complex/Complex.class"));
        return entries;
    }
}
