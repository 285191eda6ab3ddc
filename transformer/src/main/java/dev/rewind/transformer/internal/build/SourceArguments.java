package dev.rewind.transformer.internal.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Expands files, folders and {@code @lists} into Java files, each once. */
public final class SourceArguments {
    private final Path output;
    private final Map<Path, Path> files = new LinkedHashMap<>();
    private final Set<Path> lists = new HashSet<>();

    private SourceArguments(Path output) {
        this.output = output.toAbsolutePath().normalize();
    }

    /** The files that the arguments name. An output folder inside an input folder is not searched. */
    public static List<Path> expand(List<String> arguments, Path output) throws IOException {
        SourceArguments expansion = new SourceArguments(output);
        for (String argument : arguments) {
            expansion.add(Path.of(""), argument, "");
        }
        if (expansion.files.isEmpty()) {
            throw new IOException("there are no Java files in " + String.join(", ", arguments));
        }
        return List.copyOf(expansion.files.values());
    }

    private void add(Path base, String argument, String origin) throws IOException {
        boolean isList = argument.startsWith("@");
        Path path;
        try {
            path = base.resolve(isList ? argument.substring(1) : argument);
        } catch (InvalidPathException e) {
            throw new IOException(origin + "this is not a path: " + e.getReason(), e);
        }
        if (!Files.exists(path)) {
            throw origin.isEmpty()
                    ? new NoSuchFileException(path.toString())
                    : new IOException(origin + "no such file or folder: " + path);
        } else if (isList) {
            list(path);
        } else if (Files.isDirectory(path)) {
            boolean inOutput = path.toAbsolutePath().normalize().startsWith(output);
            for (Path file : new SourceTree(List.of(path)).files()) {
                if (inOutput || !file.toAbsolutePath().normalize().startsWith(output)) {
                    files.putIfAbsent(file.toRealPath(), file);
                }
            }
        } else if (!path.toString().endsWith(".java")) {
            throw new IOException(origin + path + " is not a Java file; for a list of files, write @" + path);
        } else if (!path.endsWith("module-info.java")) {
            files.putIfAbsent(path.toRealPath(), path);
        }
    }

    private void list(Path list) throws IOException {
        if (!lists.add(list.toRealPath())) {
            return;
        }
        byte[] bytes = Files.readAllBytes(list);
        boolean wide = bytes.length > 1 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe);
        List<String> lines = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .toList();
        Path base = list.getParent() == null ? Path.of("") : list.getParent();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip().replaceFirst("^\"(.*)\"$", "$1").replace('\\', '/');
            if (!line.isEmpty() && !line.startsWith("#")) {
                add(base, line, list + ":" + (i + 1) + ": ");
            }
        }
    }
}
