package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.runtime.Rollbackable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileCommandTest {
    @TempDir
    Path folder;

    private String save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Ran compile(String... more) {
        String[] line = {"compile", "--output", folder.resolve("out").toString()};
        return Ran.rewind(java.util.stream.Stream.of(line, more)
                .flatMap(java.util.Arrays::stream)
                .toArray(String[]::new));
    }

    private boolean isRollbackable(String name) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve("out").toUri().toURL()})) {
            return Rollbackable.class.isAssignableFrom(loader.loadClass(name));
        }
    }

    @Test
    void theModelIsTransformedAndTheCodeAroundItIsOnlyCompiled() throws Exception {
        save("src/Counter.java", Jvms.block("builds.md", "java", "class Counter"));
        save("src/log/Clock.java", "package log; public class Clock { long now() { return System.nanoTime(); } }");
        assertThat(compile(folder.resolve("src").toString())).isEqualTo(new Ran(0, "", ""));
        assertThat(isRollbackable("Counter")).isTrue();
        assertThat(isRollbackable("log.Clock")).isFalse();
    }

    @Test
    void whereNoModelIsFoundEveryClassIsTransformed() throws Exception {
        assertThat(compile("-p", "copy", save("A.java", "package a; public class A { int x; }"))
                        .exit())
                .isZero();
        assertThat(isRollbackable("copy.a.A")).isTrue();
        assertThat(isRollbackable("a.A")).isFalse();
    }

    @Test
    void actorsAreRegisteredBesideThoseOfAnEarlierBuild() throws Exception {
        for (String name : new String[] {"One", "Two"}) {
            String text = "public class %s extends dev.rewind.model.Actor { public void fire() {} }".formatted(name);
            Ran ran = compile("--config", "-", save(name + ".java", text));
            assertThat(ran.err()).isEmpty();
            assertThat(ran.out()).contains("class=\"" + name + "\"");
        }
        assertThat(folder.resolve("out/META-INF/services/dev.rewind.model.Actor"))
                .hasContent("One\nTwo\n");
    }

    @Test
    void aRefusalNamesTheSourceAndNothingIsWritten() throws Exception {
        String file = save("B.java", "class B {\n    long now() { return System.nanoTime(); }\n}");
        Ran ran = compile(file);
        assertThat(ran.exit()).isOne();
        assertThat(ran.err()).startsWith(file + ":2: error: [");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
