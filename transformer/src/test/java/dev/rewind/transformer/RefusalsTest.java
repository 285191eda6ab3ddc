package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.transformer.internal.ProblemKind;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

class RefusalsTest {
    @TempDir
    Path folder;

    /** A line that must be refused ends in a comment with its tag. */
    @Test
    void oneRunRefusesJustTheMarkedLines() throws Exception {
        List<Path> files = Workbench.fixtures("refusals");
        List<String> marked = new ArrayList<>();
        for (Path file : files) {
            List<String> lines = Files.readAllLines(file);
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).contains(" // ")) {
                    marked.add(file + ":" + (i + 1) + " " + lines.get(i).replaceFirst(".* // ", ""));
                }
            }
        }
        Transformation result = Transformer.transform(files, Settings.DEFAULT);
        assertThat(result.problems())
                .allMatch(problem -> problem.error() && !problem.remedy().isEmpty())
                .extracting(problem -> problem.file() + ":" + problem.line() + " " + problem.tag())
                .containsExactlyElementsOf(marked);
        assertThat(result.outputs()).isEmpty();
    }

    @Test
    void lenientModeWarnsAndWrites() throws Exception {
        Transformation result = Transformer.transform(Workbench.fixtures("refusals"), Workbench.settings("", true));
        assertThat(result.problems()).isNotEmpty().noneMatch(Problem::error);
        assertThat(result.outputs()).hasSameSizeAs(Workbench.fixtures("refusals"));
    }

    @Test
    void aMutableLibraryTypeIsRefusedUntilItIsWoven() throws Exception {
        Map<String, byte[]> library = Workbench.plain(List.of(Workbench.write(folder.resolve("Lib.java"), """
                public class Lib {
                    public record Fixed(int x) {}
                    public static class Meter implements Runnable { public int ticks; public void run() { ticks++; } }
                }""")));
        List<Path> user = List.of(Workbench.write(folder.resolve("User.java"), """
                class User {
                    Lib.Fixed fixed;
                    Lib.Meter meter;
                    Runnable hidden = new Lib.Meter();
                    static class Mine extends Lib.Meter { void f() { ticks++; new Lib.Meter().run(); } }
                }"""));
        Path plain = Workbench.save(library, folder.resolve("plain"));
        assertThat(Transformer.transform(user, Workbench.settings("", false, plain))
                        .problems())
                .extracting(problem -> problem.line() + " " + problem.tag())
                .containsExactly("3 unwoven", "4 unwoven", "5 unwoven");
        Path woven = Workbench.save(Workbench.woven(library), folder.resolve("woven"));
        assertThat(Workbench.transformed(user, Workbench.settings("", false, woven)))
                .containsKey("User$Mine.class");
    }

    @Test
    void badInputGetsItsFileAndLine() throws Exception {
        assertThat(only("class A {\n int x = ;\n}".getBytes())).startsWith("A.java:2: error: [syntax]");
        assertThat(only("class A {\n\n Missing m;\n}".getBytes())).startsWith("A.java:3: error: [compile] cannot find");
        assertThat(only(new byte[] {'\n', '/', '/', (byte) 0xe9, '\n'})).startsWith("A.java:2: error: [encoding]");
    }

    private String only(byte[] source) throws Exception {
        Transformation result =
                Transformer.transform(List.of(Files.write(folder.resolve("A.java"), source)), Settings.DEFAULT);
        assertThat(result.outputs()).isEmpty();
        assertThat(result.problems()).hasSize(1);
        return result.problems().get(0).toString().substring(folder.toString().length() + 1);
    }

    @Test
    void theManualExplainsEveryTag() throws Exception {
        String manual = Files.readString(Path.of("../docs/refusals.md"));
        for (ProblemKind tag : ProblemKind.values()) {
            assertThat(manual).contains("| `" + tag.label() + "` |");
        }
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void aSequencedViewOfALinkedHashTableIsRefused() throws Exception {
        Path file = Workbench.write(folder.resolve("A.java"), """
                class A {
                    java.util.SequencedMap<A, A> map = new java.util.LinkedHashMap<>();
                    Object last() { return map.reversed().firstEntry(); }
                }""");
        assertThat(Transformer.transform(List.of(file), Settings.DEFAULT).problems())
                .extracting(problem -> problem.line() + problem.tag())
                .containsExactly("3jdk-state");
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_21)
    void whereNothingIsRefusedSuchAViewThrowsRatherThanComeOutEmpty() throws Exception {
        List<Path> files = List.of(Workbench.write(folder.resolve("A.java"), """
                import java.util.*;
                public class A {
                    public static void main(String[] args) {
                        var map = new LinkedHashMap<>(Map.of(1, 2));
                        Object last = args.length == 0 ? map.reversed() : Collections.unmodifiableSequencedMap(map).lastEntry();
                    }
                }"""));
        for (Map<String, byte[]> classes :
                List.of(Workbench.transformed(files, Settings.DEFAULT), Workbench.woven(Workbench.plain(files)))) {
            Method main = Workbench.load(classes).loadClass("A").getMethod("main", String[].class);
            for (Object arguments : List.of(new String[0], new String[1])) {
                assertThatThrownBy(() -> main.invoke(null, arguments)).cause().hasMessageContaining("[jdk-state]");
            }
        }
    }

    @Test
    @EnabledForJreRange(min = JRE.JAVA_25)
    void aCompactSourceFileIsRefusedOnlyWhatItsMainDoesNotRun() throws Exception {
        assertThat(only("""
                long time() { return System.nanoTime(); }
                void main() { IO.println(time() + List.of().size()); }
                class Desk { long opened = System.nanoTime(); }""".getBytes())).startsWith("A.java:3: error: [clock]");
    }
}
