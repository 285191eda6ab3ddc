package dev.rewind.experiments.spi;

import dev.rewind.model.spi.Digest;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The classes in some jars and folders, each with the checksum of its bytes, however they are packed. */
public final class ClassChecksums {
    private static final String SUFFIX = ".class";

    private final Map<String, Long> checksums = new HashMap<>();
    private final Set<Path> visited = new HashSet<>();
    private final Predicate<String> wanted;

    private ClassChecksums(Predicate<String> wanted) {
        this.wanted = wanted;
    }

    /** By the name of its file, each class that a loader can find and a filter wants. */
    public static Map<String, Long> census(ClassLoader loader, Predicate<String> wanted) throws IOException {
        ClassChecksums code = new ClassChecksums(wanted);
        for (Path entry : classPath(loader)) {
            code.add(entry);
        }
        return code.checksums;
    }

    /** A digest of the jars and folders that some classes are from. */
    public static String digest(Set<Class<?>> classes) throws IOException {
        ClassChecksums code = new ClassChecksums(name -> true);
        for (Class<?> type : classes) {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            for (Path entry : pathOf(source == null ? null : source.getLocation())) {
                code.add(entry);
            }
        }
        return new Digest().add(new TreeMap<>(code.checksums).toString()).hex();
    }

    /** The jars and folders of a loader and its parents, in the order in which they are searched. */
    public static List<Path> classPath(ClassLoader loader) {
        Deque<Path> own = new ArrayDeque<>();
        for (ClassLoader level = loader; level != null; level = level.getParent()) {
            URL[] urls = level instanceof URLClassLoader known ? known.getURLs() : new URL[0];
            for (int i = urls.length - 1; i >= 0; i--) {
                pathOf(urls[i]).forEach(own::addFirst);
            }
        }
        Stream<Path> system = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of);
        return Stream.concat(system, own.stream()).toList();
    }

    private static List<Path> pathOf(@Nullable URL url) {
        try {
            return url != null && url.getProtocol().equals("file") ? List.of(Path.of(url.toURI())) : List.of();
        } catch (URISyntaxException unescaped) {
            return List.of(Path.of(Objects.requireNonNull(url).getPath()));
        }
    }

    private void add(Path entry) throws IOException {
        if (!Files.exists(entry) || !visited.add(entry.toRealPath())) {
            return;
        }
        if (Files.isDirectory(entry)) {
            addFolder(entry.toRealPath());
            return;
        }
        try (JarFile jar = new JarFile(entry.toFile(), false)) {
            jar.stream()
                    .filter(each -> isWanted(each.getName()))
                    .forEach(each -> checksums.putIfAbsent(each.getName(), each.getCrc()));
            Manifest manifest = jar.getManifest();
            String more = manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String url : more == null || more.isBlank()
                    ? new String[0]
                    : more.strip().split(" +", -1)) {
                add(Path.of(entry.toUri().resolve(url)));
            }
        } catch (ZipException | IllegalArgumentException skippedByTheJvmToo) {
            return;
        }
    }

    private void addFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (isWanted(name) && Files.isRegularFile(file)) {
                    CRC32 checksum = new CRC32();
                    checksum.update(Files.readAllBytes(file));
                    checksums.putIfAbsent(name, checksum.getValue());
                }
            }
        }
    }

    private boolean isWanted(String name) {
        return name.endsWith(SUFFIX) && !name.contains("-") && wanted.test(name);
    }

    /** Throws unless {@link #create} could make an object of a class. */
    public static void requireCreatable(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers())
                || Arrays.stream(type.getConstructors()).noneMatch(each -> each.getParameterCount() == 0)) {
            throw new IllegalArgumentException("other nodes cannot make a " + type.getName()
                    + ". Use a public class with a public constructor that takes no arguments.");
        }
    }

    /** An object of a class that another node names. No code of the class runs unless it is of the kind asked for. */
    public static <T> T create(String name, Class<T> kind, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader)
                    .asSubclass(kind)
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException missing) {
            throw new IllegalArgumentException(
                    "it lacks the class " + name + ". Give it the jar with --classpath.", missing);
        } catch (ReflectiveOperationException | ClassCastException wrong) {
            throw new IllegalArgumentException("it could not make a " + name + ": " + wrong, wrong);
        }
    }
}
