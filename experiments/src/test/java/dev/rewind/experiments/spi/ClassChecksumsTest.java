package dev.rewind.experiments.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassChecksumsTest {
    /** The standard check value of CRC-32 is that of these digits. */
    private static final String DIGITS = "123456789";

    private static final long CHECK_VALUE = 0xCBF43926L;

    @TempDir
    Path folder;

    private Path jar(String name, String classPath, String entry, String content) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
            out.putNextEntry(new JarEntry(entry));
            out.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return folder.resolve(name);
    }

    private static Map<String, Long> census(Path... entries) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries) {
            urls.add(entry.toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), null)) {
            return ClassChecksums.census(loader, name -> name.startsWith("shop/"));
        }
    }

    @Test
    void aClassCountsTheSameInAFolderAndInAJarAndOnlyItsFirstCopyCounts() throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes/shop")).getParent();
        Files.writeString(classes.resolve("shop/Till.class"), DIGITS);
        Files.writeString(classes.resolve("shop/notes.txt"), "no class");
        Path other = jar("other.jar", "", "shop/Till.class", "another version");
        assertThat(census(classes, other)).isEqualTo(Map.of("shop/Till.class", CHECK_VALUE));
        assertThat(census(jar("same.jar", "", "shop/Till.class", DIGITS), other))
                .isEqualTo(census(classes));
        assertThat(census(other, classes)).isNotEqualTo(census(classes));
    }

    @Test
    void aManifestsClassPathIsFollowedPastLoopsGapsAndDamagedJars() throws IOException {
        Files.writeString(folder.resolve("damaged.jar"), "no zip");
        jar("second.jar", "first.jar", "shop/Queue.class", DIGITS);
        assertThat(census(jar("first.jar", "none.jar damaged.jar second.jar", "shop/Till.class", DIGITS)))
                .containsOnlyKeys("shop/Till.class", "shop/Queue.class");
    }

    @Test
    void aClassThatAnotherNodeNamesIsMadeOnlyIfItIsOfTheKindAskedFor() {
        ClassLoader loader = getClass().getClassLoader();
        assertThat(ClassChecksums.create("java.lang.StringBuilder", CharSequence.class, loader))
                .isInstanceOf(StringBuilder.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClassChecksums.create("java.lang.StringBuilder", Runnable.class, loader))
                .withMessageContaining("could not make");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClassChecksums.create("shop.Till", Object.class, loader))
                .withMessageContaining("--classpath");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClassChecksums.requireCreatable(Integer.class))
                .withMessageContaining("takes no arguments");
    }
}
