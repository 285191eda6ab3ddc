package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.transformer.internal.source.SourceText;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case undoes one thing that the rewriter did, as a fault in it would. */
class AuditTest {
    private static final String SOURCE = """
            import java.util.*;
            class A {
                int x;
                int[] cells = new int[2];
                static int total;
                final StringBuilder text = new StringBuilder();
                final Set<Thread.State> states = EnumSet.noneOf(Thread.State.class);
                A(A other) { other.x = 7; }
                void scalar() { x = 1; }
                void element() { cells[0] = 2; }
                void escaped() { int[] fresh = new int[1]; fresh[0] = 3; cells = fresh; fresh[0] = 4; }
                void copy(int[] from) { System.arraycopy(from, 0, cells, 0, 1); }
                void sort() { Arrays.sort(cells); }
                void append() { text.append(5); }
                void add() { states.add(Thread.State.NEW); }
                void spare(boolean flag) { /* room */ }
            }
            """;

    @TempDir
    static Path folder;

    private static String rewritten;

    @BeforeAll
    static void rewrite() throws Exception {
        Path file = Workbench.write(folder.resolve("A.java"), SOURCE);
        rewritten = Transformer.transform(List.of(file), Settings.DEFAULT)
                .outputs()
                .get(0)
                .text();
    }

    private static List<Problem> audit(String text) throws Exception {
        return Workbench.audit(
                Workbench.compile(List.of(new SourceText(Path.of("A.java"), text)), List.of()), List.of());
    }

    @Test
    void theRewritersOwnOutputPasses() throws Exception {
        assertThat(audit(rewritten)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $ASSIGN$x(1)                  | x = 1                                                        | A.scalar
            other.$ASSIGN$x(7)            | other.x = 7                                                  | A.<init>
            $ASSIGN$cells(0, 2)           | cells[0] = 2                                                 | A.element
            Elements.store(fresh, 0, 4)   | fresh[0] = 4                                                 | A.escaped
            ArrayCalls.arraycopy          | System.arraycopy                                             | A.copy
            Guards.array(a0)              | a0                                                           | sort
            Guards.appended(self)         | self                                                         | append
            Guards.set(self)              | self                                                         | add
            $RECORD$x, $STAMP$0           | $RECORD$cells, $STAMP$0                                      | A.$ASSIGN$x
            /* room */                    | total++;                                                     | A.spare
            /* room */                    | $CHECKPOINT = null;                                          | A.spare
            /* room */                    | Runnable later = () -> x++;                                  | A.lambda$spare
            /* room */                    | Runnable later = text::reverse;                              | A.spare
            /* room */                    | int[] a = new int[1]; $ASSIGN$cells(flag ? a : cells); a[0] = 1; | A.spare
            /* room */                    | int[] a = new int[1]; while (flag) { a[0]++; $ASSIGN$cells(a); } | A.spare
            """)
    void aStoreThatBypassesTheJournalIsNamed(String logged, String raw, String method) throws Exception {
        assertThat(rewritten).contains(logged);
        assertThat(audit(rewritten.replace(logged, raw)))
                .isNotEmpty()
                .allMatch(problem -> problem.tag().equals("unlogged-store")
                        && problem.message().contains(method));
    }

    @Test
    void untransformedCodeMayNotWriteTransformedObjects() throws Exception {
        String outsiders = """
                class Outsider { void poke(A a) { a.x = 1; } void reach(A a) { a.cells[0] = 1; } void own(int[] b) { b[0] = 1; } }
                class Heir extends A { Heir() { super(null); } }""";
        assertThat(audit(rewritten + outsiders))
                .extracting(problem -> problem.message().split("[ ,]+")[1])
                .containsExactly("extends", "Outsider.poke", "Outsider.reach");
    }

    @Test
    void classesThatWereNeverTransformedDoNotPass() throws Exception {
        Path classes = Workbench.save(Workbench.plain(List.of(folder.resolve("A.java"))), folder.resolve("plain"));
        assertThat(Transformer.audit(classes, List.of()))
                .extracting(Problem::tag)
                .containsExactly("not-transformed");
    }
}
