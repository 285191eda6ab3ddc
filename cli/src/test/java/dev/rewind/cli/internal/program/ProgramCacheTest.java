package dev.rewind.cli.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.transformer.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCacheTest {
    @TempDir
    Path folder;

    private ProgramCache cache;

    @BeforeEach
    void open() throws IOException {
        cache = new ProgramCache(Files.createDirectory(folder.resolve("cache")), "some tools");
    }

    private Path save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path build(Path file) throws IOException {
        Path reply = folder.resolve("reply");
        assertThat(new ProgramBuild(file, Settings.DEFAULT).into(cache, reply)).isZero();
        return cache.folder().resolve(Files.readString(reply));
    }

    @Test
    void aProgramIsFoundByItsContentAndToolsWhereverItLies() throws IOException {
        Path jar = build(save("A.java", "class A {}"));
        assertThat(cache.find(save("copy/A.java", "class A {}"))).contains(jar);
        assertThat(cache.find(save("other/A.java", "class B {}"))).isEmpty();
        assertThat(new ProgramCache(cache.folder(), "other tools").find(folder.resolve("A.java")))
                .isEmpty();
    }

    @Test
    void aNeighbourIsPartOfTheKeyOnlyIfTheFileCannotDoWithoutIt() throws IOException {
        Path neighbour = save("app/List.java", "package app; class List {}");
        Path alone = save("app/A.java", "package app; import java.util.*; class A { List<String> names; }");
        Path needy = save("app/B.java", "package app; class B { List list; }");
        build(alone);
        assertThat(cache.find(needy)).isEmpty();
        Path jar = build(needy);
        assertThat(cache.find(needy)).contains(jar);
        Files.delete(neighbour);
        assertThat(cache.find(alone)).isPresent();
        assertThat(cache.find(needy)).isEmpty();
    }

    @Test
    void aDamagedJarIsBuiltAgain() throws IOException {
        Path file = save("A.java", "class A {}");
        Path jar = Files.writeString(build(file), "cut short");
        assertThat(cache.find(file)).isEmpty();
        build(file);
        assertThat(cache.find(file)).contains(jar);
    }

    @Test
    void aBuildDropsThePrograms30DaysUnusedAndNoOtherFile() throws IOException {
        Path used = build(save("A.java", "class A {}"));
        Path unused = build(save("B.java", "class B {}"));
        Path foreign = save("cache/mine.jar", "");
        for (Path file : new Path[] {used, unused, foreign}) {
            Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(31))));
        }
        assertThat(cache.find(folder.resolve("A.java"))).contains(used);
        build(save("C.java", "class C {}"));
        assertThat(unused).doesNotExist();
        assertThat(used).exists();
        assertThat(foreign).exists();
    }
}
