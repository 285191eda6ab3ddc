package dev.rewind.cli.internal.program;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads a program and its libraries. They come before the libraries that Rewind itself uses, so that a woven copy or
 * another version of one is the one that the program gets. Rewind's own classes are always this command's.
 */
final class ProgramLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final List<String> entries = new ArrayList<>();
    private final Set<String> own = new HashSet<>();
    private final List<String> topLevel;

    private ProgramLoader(JarFile program) throws IOException {
        super(new URL[0], ProgramLoader.class.getClassLoader());
        for (JarEntry entry : Collections.list(program.entries())) {
            own.add(entry.getName().replace(".class", "").replace('/', '.'));
        }
        String names = program.getManifest().getMainAttributes().getValue(ProgramBuild.CLASSES);
        topLevel = List.of(Objects.requireNonNullElse(names, "").split(" ", -1));
    }

    /** It is never closed, since the program's threads may outlive its main method. */
    static ProgramLoader of(Path jar, List<Path> libraries) throws IOException {
        try (JarFile program = new JarFile(jar.toFile())) {
            ProgramLoader loader = new ProgramLoader(program);
            loader.add(jar);
            for (Path library : libraries) {
                loader.add(library);
            }
            return loader;
        }
    }

    private void add(Path entry) throws IOException {
        entries.add(entry.toAbsolutePath().toString());
        addURL(entry.toUri().toURL());
    }

    String classpath() {
        return String.join(File.pathSeparator, entries);
    }

    /** The top-level classes of the main file, in the order of its text. */
    List<String> topLevel() {
        return topLevel.stream().filter(own::contains).toList();
    }

    /** Whether a class was compiled from the program's sources. */
    boolean isProgram(String className) {
        return own.contains(className);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            return isProgram(name) || isInLibrary(name) ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    private boolean isInLibrary(String name) {
        String file = name.replace('.', '/').concat(".class");
        return entries.size() > 1
                && !name.startsWith("dev.rewind.")
                && findResource(file) != null
                && getPlatformClassLoader().getResource(file) == null;
    }
}
