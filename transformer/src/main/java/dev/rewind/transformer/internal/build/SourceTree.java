package dev.rewind.transformer.internal.build;

import dev.rewind.transformer.Transformation;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java files under some roots. A module's declaration is left out, for the sources are typed on the class path. */
public final class SourceTree {
    /** Each file, and its path from its root. */
    private final Map<Path, String> files = new TreeMap<>();

    /** A root is a folder of packages, or one Java file, which patterns know by its name alone. */
    public SourceTree(List<Path> roots) throws IOException {
        roots.stream()
                .filter(root -> root.toString().endsWith(".java") && Files.isRegularFile(root))
                .forEach(file -> files.put(file, String.valueOf(file.getFileName())));
        for (Path root : roots.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> walk = Files.walk(root, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
                walk.filter(file -> Files.isRegularFile(file) && file.toString().endsWith(".java"))
                        .filter(file -> !file.endsWith("module-info.java"))
                        .filter(file -> !file.getFileName().toString().startsWith("."))
                        .forEach(file ->
                                files.put(file, root.relativize(file).toString().replace('\\', '/')));
            }
        }
    }

    public List<Path> files() {
        return List.copyOf(files.keySet());
    }

    /** The path, from a folder of classes, of the class that a file is named after. */
    public String classFile(Path file) {
        return files.getOrDefault(file, "").replaceFirst("\\.java$", ".class");
    }

    /** Tests files against patterns with {@code **}, {@code *} and {@code ?}, with or without the {@code .java}. */
    public Predicate<Path> matching(List<String> patterns) {
        List<Pattern> compiled = patterns.stream().map(SourceTree::compile).toList();
        return file -> compiled.stream()
                .anyMatch(
                        pattern -> pattern.matcher(files.getOrDefault(file, "")).matches());
    }

    private static Pattern compile(String pattern) {
        String path =
                pattern.strip().replace('\\', '/').replaceFirst("\\.java$", "").replace('.', '/');
        String regex = Pattern.compile("\\*\\*/?|.")
                .matcher(path.endsWith("/") ? path + "**" : path)
                .replaceAll(match -> java.util.regex.Matcher.quoteReplacement(
                        switch (match.group()) {
                            case "**/" -> "(.*/)?";
                            case "**" -> ".*";
                            case "*" -> "[^/]*";
                            case "?" -> "[^/]";
                            default -> Pattern.quote(match.group());
                        }));
        return Pattern.compile(regex + "\\.java");
    }

    /** Makes a folder hold these outputs and no other Java file. */
    public static void replace(Path folder, Transformation result, Charset encoding) throws IOException {
        Set<Path> wanted = result.outputs().stream()
                .map(output -> folder.resolve(output.path()))
                .collect(Collectors.toSet());
        for (Path file : new SourceTree(List.of(folder)).files()) {
            if (!wanted.contains(file)) {
                Files.delete(file);
            }
        }
        result.writeTo(folder, encoding, true);
    }
}
