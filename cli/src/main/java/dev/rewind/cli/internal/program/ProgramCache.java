package dev.rewind.cli.internal.program;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.config.spi.AtomicFile;
import dev.rewind.transformer.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Built programs, each a jar that is named by a digest of its sources and of the tools that built it. A file only ever
 * appears whole, and two builds that write the same name write the same program, so runs need no lock.
 *
 * @param tools a digest of the JDK, Rewind's own jars, the libraries and the options
 */
record ProgramCache(Path folder, String tools) {
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    /** The user's cache, or, where that cannot be written, one that lasts as long as this JVM. */
    static ProgramCache open(Settings settings) throws IOException {
        Path folder = usualFolder().resolve("programs").toAbsolutePath();
        if (!(folder.toFile().mkdirs() || Files.isDirectory(folder)) || !Files.isWritable(folder)) {
            folder = Files.createTempDirectory("rewind");
            Path temporary = folder;
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                deleteUnusedSince(temporary, Instant.MAX);
                temporary.toFile().delete();
            }));
        }
        return new ProgramCache(folder, toolsOf(settings));
    }

    private static Path usualFolder() {
        String own = System.getProperty("rewind.cache", System.getenv("REWIND_CACHE"));
        if (own != null && !own.isEmpty()) {
            return Path.of(own);
        }
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            String caches = System.getenv(variable);
            if (caches != null && !caches.isEmpty()) {
                return Path.of(caches, "rewind");
            }
        }
        return Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".cache", "rewind");
    }

    /** Jars and classes count by their size and time, since reading them all would take longer than a short run. */
    private static String toolsOf(Settings settings) throws IOException {
        StringBuilder text = new StringBuilder()
                .append(Runtime.version())
                .append(List.of(
                        settings.classpath(),
                        settings.lenient(),
                        settings.encoding(),
                        settings.compilerOptions(),
                        settings.untracked()));
        Set<Path> entries = new LinkedHashSet<>(settings.classpath());
        entries.addAll(ClassPaths.full());
        for (Path entry : entries) {
            for (Path file : Files.isDirectory(entry) ? classesUnder(entry) : List.of(entry)) {
                text.append(file.toAbsolutePath())
                        .append(List.of(file.toFile().length(), file.toFile().lastModified()));
            }
        }
        return HexFormat.of().formatHex(sha256().digest(text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static List<Path> classesUnder(Path root) throws IOException {
        try (Stream<Path> walk = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            return walk.filter(file -> file.toString().endsWith(".class"))
                    .sorted()
                    .toList();
        }
    }

    /** The jar of a program, if it has been built from its sources as they are now. */
    Optional<Path> find(Path file) throws IOException {
        Map<String, byte[]> sources = new LinkedHashMap<>();
        sources.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
        Path list = listFor(sources);
        if (!isUsable(jarFor(sources)) && Files.exists(list)) {
            for (String name : Files.readAllLines(list)) {
                if (Files.isRegularFile(file.resolveSibling(name))) {
                    sources.put(name, Files.readAllBytes(file.resolveSibling(name)));
                }
            }
            list.toFile().setLastModified(System.currentTimeMillis());
        }
        Path jar = jarFor(sources);
        if (!isUsable(jar)) {
            return Optional.empty();
        }
        jar.toFile().setLastModified(System.currentTimeMillis());
        return Optional.of(jar);
    }

    private static boolean isUsable(Path jar) {
        try (JarFile opened = new JarFile(jar.toFile())) {
            return opened.getManifest() != null;
        } catch (IOException missingOrDamaged) {
            return false;
        }
    }

    /**
     * Keeps a program, and returns where.
     *
     * @param sources their contents by their paths from the main file's folder, with the main file first
     */
    Path store(Map<String, byte[]> sources, byte[] program) throws IOException {
        deleteUnusedSince(folder, Instant.now().minus(KEPT_UNUSED));
        Path jar = jarFor(sources);
        Path draft = Files.createTempFile(folder, "draft", ".tmp");
        try {
            Files.move(Files.write(draft, program), jar, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException inUse) {
            // Windows replaces no file that another run has open.
            if (!isUsable(jar)) {
                throw inUse;
            }
        } finally {
            Files.deleteIfExists(draft);
        }
        if (sources.size() > 1) {
            AtomicFile.write(listFor(sources), String.join("\n", sources.keySet()));
        }
        return jar;
    }

    private static void deleteUnusedSince(Path folder, Instant time) {
        long limit = FileTime.from(time).toMillis();
        Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> file.getName().matches("\\p{XDigit}{64}\\.(jar|sources)|draft\\d+\\.tmp"))
                .filter(file -> file.lastModified() < limit)
                .forEach(java.io.File::delete);
    }

    private Path jarFor(Map<String, byte[]> sources) {
        return folder.resolve(digest(sources, sources.size()).concat(".jar"));
    }

    /** The file that names the sources which a main file with this content last needed. */
    private Path listFor(Map<String, byte[]> sources) {
        return folder.resolve(digest(sources, 1).concat(".sources"));
    }

    private String digest(Map<String, byte[]> sources, int count) {
        MessageDigest digest = sha256();
        digest.update(tools.getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, byte[]> source : List.copyOf(sources.entrySet()).subList(0, count)) {
            digest.update(List.of(source.getKey(), source.getValue().length)
                    .toString()
                    .getBytes(StandardCharsets.UTF_8));
            digest.update(source.getValue());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
