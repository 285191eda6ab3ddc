package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Rollbackable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The text and the files that come out. */
class OutputTest {
    @TempDir
    Path folder;

    @Test
    void theShapeIsTheGoldenFiles() throws Exception {
        Transformation result = Transformer.transform(Workbench.fixtures("golden"), Settings.DEFAULT);
        assertThat(result.outputs().get(0).text())
                .isEqualTo(Files.readString(Path.of("src/test/resources/golden/Accumulator.expected")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aStackTraceShowsTheOriginalLine(String lineBreak) throws Exception {
        String source = "\uFEFF" + """
                public class Lines implements java.util.concurrent.Callable<Integer> {
                \tstatic class Nested { int[] cells = {1}; String face = "😀\\u00e9"; } static class Next<T> {}
                    public Integer call() {
                        new Nested()
                            .cells[ // a comment
                                0
                            ] += 1;
                        return new Throwable().getStackTrace()[0].getLineNumber();
                    }
                } // no line break after this""".replace("\n", lineBreak);
        List<Path> files = List.of(Workbench.write(folder.resolve("Lines.java"), source));
        ClassLoader loader = Workbench.load(Workbench.transformed(files, Settings.DEFAULT));
        assertThat(((Callable<?>) Workbench.create(loader, "Lines")).call()).isEqualTo(8);
    }

    @Test
    void aPrefixMovesTheClassesAndEveryMentionOfThem() throws Exception {
        Path stays = Workbench.write(folder.resolve("Stays.java"), "package a; public record Stays() {}");
        Path library = Workbench.save(Workbench.plain(List.of(stays)), folder.resolve("library"));
        List<Path> files = List.of(
                Workbench.write(folder.resolve("Top.java"), "public class Top { a.First first = new a.First(); }"),
                Workbench.write(folder.resolve("First.java"), """
                        package a;
                        import b.*;
                        import static b.Second.ONE;
                        public class First {
                            Stays stays = new Stays();
                            Second second = new Second(), other[];
                            b.Second.Part part = new b.Second.Part() { int n; public void run() { n += ONE; } };
                            void step() { second.count += b.Second.ONE; }
                        }"""),
                Workbench.write(folder.resolve("Second.java"), """
                        package b;
                        import a.First;
                        public class Second {
                            public static final int ONE = 1;
                            public interface Part { void run(); }
                            public int count;
                            First back;
                        }"""));
        Map<String, byte[]> classes = Workbench.transformed(files, Workbench.settings("p.q", false, library));
        assertThat(classes.keySet())
                .contains("p/q/Top.class", "p/q/a/First.class", "p/q/b/Second.class")
                .allMatch(name -> name.startsWith("p/q/"));
        classes.put("a/Stays.class", Files.readAllBytes(library.resolve("a/Stays.class")));
        assertThat(Workbench.create(Workbench.load(classes), "p.q.Top")).isInstanceOf(Rollbackable.class);
    }

    @Test
    void transformingTheOutputChangesNothing() throws Exception {
        Transformation once = Transformer.transform(Workbench.fixtures("golden"), Settings.DEFAULT);
        once.writeTo(folder, StandardCharsets.UTF_8, true);
        Transformation twice =
                Transformer.transform(List.of(folder.resolve("golden/Accumulator.java")), Settings.DEFAULT);
        assertThat(twice.outputs().get(0).text())
                .isEqualTo(once.outputs().get(0).text());
    }

    @Test
    void aSourceIsNeverItsOwnOutput() throws Exception {
        Path source = Workbench.write(folder.resolve("A.java"), "class A { int x; }");
        Transformation result = Transformer.transform(List.of(source), Settings.DEFAULT);
        assertThatThrownBy(() -> result.writeTo(folder, StandardCharsets.UTF_8, true))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("replace the source");
        assertThat(source).hasContent("class A { int x; }");
    }

    @Test
    void aListsPathsAreRelativeToIt() throws Exception {
        Path first = Workbench.write(folder.resolve("src/my code/A.java"), "");
        Path second = Workbench.write(folder.resolve("src/b/B.java"), "");
        Workbench.write(folder.resolve("src/b/out/B.java"), "");
        Path list = Workbench.write(
                folder.resolve("src/list"), "\uFEFF# sources\r\n\"my code\\A.java\" \r\n\r\nb\r\n@list\r\n");
        assertThat(Transformer.sources(List.of("@" + list, first.toString()), folder.resolve("src/b/out")))
                .containsExactly(first, second);
        Workbench.write(list, "b\nC.java");
        assertThatThrownBy(() -> Transformer.sources(List.of("@" + list), folder.resolve("out")))
                .hasMessageContaining("list:2: no such file");
    }

    @Test
    void aByteOrderMarkTellsOfUtf16() throws Exception {
        String text = "class A { int gr\u00f6\u00dfe; void f() { gr\u00f6\u00dfe++; } }";
        Path file = Files.writeString(folder.resolve("A.java"), text);
        Transformation expected = Transformer.transform(List.of(file), Settings.DEFAULT);
        assertThat(expected.outputs()).hasSize(1);
        for (Charset charset : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE, StandardCharsets.UTF_8)) {
            Files.writeString(file, "\ufeff" + text, charset);
            assertThat(Transformer.transform(List.of(file), Settings.DEFAULT)).isEqualTo(expected);
        }
    }

    @Test
    void unicodeEscapesMayStandAnywhereAndTheOutputKeepsToItsEncoding() throws Exception {
        String source = """
                public class Caf~u0065 implements java.util.concurrent.Callable<String> {
                    String path = "~~u0041 ~~~u0041"; static class Box<T~u003e { T it~u0065m; ~u007d
                    static class N~uu0061me~u0031 {} int gr~u00f6~u00dfe; StringBuilder text = new StringBuilder();
                    public String call() { return text.append(++gr~u00f6~u00dfe) + path; }
                ~u007d""".replace('~', '\\') + (char) 26;
        List<Path> files = List.of(Workbench.write(folder.resolve("Cafe.java"), source));
        Transformer.transform(files, Settings.DEFAULT).writeTo(folder.resolve("out"), StandardCharsets.US_ASCII, true);
        Object transformed =
                Workbench.create(Workbench.load(Workbench.plain(List.of(folder.resolve("out/Cafe.java")))), "Cafe");
        Object plain = Workbench.create(Workbench.load(Workbench.plain(files)), "Cafe");
        assertThat(transformed).isInstanceOf(Rollbackable.class);
        assertThat(((Callable<?>) transformed).call()).isEqualTo(((Callable<?>) plain).call());
    }
}
