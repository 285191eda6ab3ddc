package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.transformer.internal.audit.Audit;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.source.Javac;
import dev.rewind.transformer.internal.source.SourceText;
import dev.rewind.transformer.internal.weave.Weaving;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compiles, transforms, weaves and loads small programs. Class files are kept by their paths. */
final class Workbench {
    private Workbench() {}

    /** The Java files in a folder of the test resources. */
    static List<Path> fixtures(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        }
    }

    static Path write(Path file, String text) throws IOException {
        AtomicFile.update(file, text.getBytes(StandardCharsets.UTF_8));
        return file;
    }

    static Path save(Map<String, byte[]> classes, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
            AtomicFile.update(folder.resolve(file.getKey()), file.getValue());
        }
        return folder;
    }

    static Settings settings(String prefix, boolean lenient, Path... classpath) {
        return new Settings(List.of(classpath), prefix, lenient, StandardCharsets.UTF_8, List.of());
    }

    static Map<String, byte[]> plain(List<Path> files, Path... classpath) throws IOException {
        List<SourceText> texts = new ArrayList<>();
        for (Path file : files) {
            texts.add(new SourceText(file, Files.readString(file)));
        }
        return compile(texts, List.of(classpath));
    }

    static Map<String, byte[]> compile(List<SourceText> texts, List<Path> classpath) throws IOException {
        try (Javac javac = new Javac(texts, Pipeline.withRuntime(classpath), List.of("-g"))) {
            Map<String, byte[]> classes = new TreeMap<>();
            javac.generate().forEach((name, bytes) -> classes.put(name.replace('.', '/') + ".class", bytes));
            assertThat(javac.problems()).isEmpty();
            return classes;
        }
    }

    /** Transforms, compiles and audits, and expects no problem on the way. */
    static Map<String, byte[]> transformed(List<Path> files, Settings settings) throws IOException {
        Transformation result = Transformer.transform(files, settings);
        assertThat(result.problems()).isEmpty();
        Map<String, byte[]> classes = compile(
                result.outputs().stream()
                        .map(output -> new SourceText(Path.of(output.path()), output.text()))
                        .toList(),
                settings.classpath());
        assertThat(Audit.of(classes, Pipeline.withRuntime(settings.classpath()), settings.untracked(), true)
                        .problems())
                .isEmpty();
        return classes;
    }

    static List<Problem> audit(Map<String, byte[]> classes, List<Path> classpath) throws IOException {
        return Audit.of(classes, Pipeline.withRuntime(classpath), List.of(), true)
                .problems();
    }

    static Weaving weave(Map<String, byte[]> classes, Path... classpath) throws IOException {
        return Weaving.of(classes, Pipeline.withRuntime(List.of(classpath)), Weaving.Options.library(List.of()));
    }

    static Map<String, byte[]> woven(Map<String, byte[]> classes) throws IOException {
        Weaving weaving = weave(classes);
        assertThat(weaving.problems()).isEmpty();
        return weaving.files();
    }

    static ClassLoader load(Map<String, byte[]> classes) {
        return load(classes, Workbench.class.getClassLoader());
    }

    /** The jars come before the tests' own class path, which may have other forms of them. */
    static ClassLoader load(Map<String, byte[]> classes, List<Path> jars) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        return load(classes, new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                return name.matches("(dev\\.rewind|org\\.slf4j|org\\.apache\\.logging)\\..*")
                        ? Workbench.class.getClassLoader().loadClass(name)
                        : super.findClass(name);
            }
        });
    }

    private static ClassLoader load(Map<String, byte[]> classes, ClassLoader parent) {
        return new ClassLoader(parent) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name.replace('.', '/') + ".class");
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }

            @Override
            public InputStream getResourceAsStream(String name) {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
            }
        };
    }

    static Object create(ClassLoader loader, String name) throws ReflectiveOperationException {
        return loader.loadClass(name).getConstructor().newInstance();
    }
}
