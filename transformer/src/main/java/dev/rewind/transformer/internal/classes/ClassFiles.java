package dev.rewind.transformer.internal.classes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads the class files in a folder or a jar. */
public final class ClassFiles {
    private ClassFiles() {}

    /** Their bytes, by path from the root, with slashes. */
    public static Map<String, byte[]> read(Path root) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        if (Files.isDirectory(root)) {
            try (Stream<Path> walk = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : walk.filter(Files::isRegularFile).toList()) {
                    String name = root.relativize(file).toString().replace('\\', '/');
                    if (isClass(name)) {
                        files.put(name, Files.readAllBytes(file));
                    }
                }
            }
        } else if (isClass(root.toString())) {
            files.put(root.getFileName().toString(), Files.readAllBytes(root));
        } else {
            try (ZipFile jar = open(root)) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (isClass(entry.getName())) {
                        files.put(entry.getName(), read(jar, entry));
                    }
                }
            }
        }
        return files;
    }

    /** As {@link #read(Path)}, with one form of each class of a multi-release jar: the one that Java 17 loads. */
    public static Map<String, byte[]> readAsLoaded(Path root) throws IOException {
        Map<String, byte[]> files = read(root);
        if (files.keySet().removeIf(name -> name.startsWith("META-INF/")) && !Files.isDirectory(root)) {
            try (JarFile jar = new JarFile(root.toFile(), false, ZipFile.OPEN_READ, Runtime.Version.parse("17"))) {
                for (JarEntry entry : jar.versionedStream().toList()) {
                    if (isClass(entry.getName()) && !entry.getName().startsWith("META-INF/")) {
                        files.put(entry.getName(), read(jar, entry));
                    }
                }
            }
        }
        return files;
    }

    /** Opens a jar, and says which file it is if that fails. */
    public static ZipFile open(Path jar) throws IOException {
        if (!Files.exists(jar)) {
            throw new NoSuchFileException(jar.toString());
        }
        try {
            return new ZipFile(jar.toFile());
        } catch (ZipException e) {
            throw new IOException(jar + " is not a jar: " + e.getMessage(), e);
        }
    }

    public static byte[] read(ZipFile jar, ZipEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }

    public static boolean isClass(String name) {
        return name.endsWith(".class") && !name.endsWith("module-info.class") && !name.endsWith("package-info.class");
    }

    /** Parses a class file, with ASM's flags. */
    public static ClassNode parse(String name, byte[] bytes, int flags) throws IOException {
        try {
            ClassNode node = new ClassNode();
            new ClassReader(bytes).accept(node, flags);
            return node;
        } catch (RuntimeException e) {
            throw new IOException(name + " is damaged, or is for a newer Java than Rewind knows", e);
        }
    }
}
