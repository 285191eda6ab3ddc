package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ambient;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What would differ from run to run, or repeat after a rollback, in plain Java. */
class OneAnswerTest {
    @TempDir
    Path folder;

    private Map<String, byte[]> transform(String members) throws Exception {
        String source =
                "import java.util.*; public class A implements java.util.function.Supplier<Object> {" + members + "}";
        return Workbench.transformed(List.of(Workbench.write(folder.resolve("A.java"), source)), Settings.DEFAULT);
    }

    private static Supplier<?> create(Map<String, byte[]> classes) throws Exception {
        Ambient.resetHashes();
        return (Supplier<?>) Workbench.create(Workbench.load(classes), "A");
    }

    @Test
    void hashOrderIsTheSameInEveryRunAndAfterARollback() throws Exception {
        Map<String, byte[]> classes = transform("""
                enum Colour { RED, GREEN, BLUE, CYAN, BLACK, WHITE }
                record Key(Colour colour, int n) {}
                static class Job { int id; public String toString() { return "" + id; } }
                static class Lazy { static final Job FIRST = new Job(); }
                static class Own { public int hashCode() { return super.hashCode(); } }
                Set<Object> set = new HashSet<>();
                public Object get() {
                    set.add(Lazy.FIRST);
                    for (Colour colour : Colour.values()) {
                        Job job = new Job();
                        job.id = set.size();
                        set.addAll(List.of(job, colour, new Key(colour, 1), List.of(colour, 1), Map.entry(1, colour)));
                        set.addAll(List.of(EnumSet.of(colour), Optional.of(colour), new HashMap<>(Map.of(2, colour))));
                    }
                    return set + " " + Objects.hash(Colour.RED, new Object(), new Own()) + Colour.RED.hashCode();
                }""");
        Supplier<?> model = create(classes);
        long start = Checkpoint.of(model).createCheckpoint();
        Object first = model.get();
        Checkpoint.of(model).rollback(start);
        assertThat(model.get()).isEqualTo(first);
        assertThat(create(classes).get()).isEqualTo(first);
    }

    @Test
    void soIsThatOfAConcurrentMapAndSoAreTheHashesOfWhatHoldsAnEnum() throws Exception {
        Map<String, byte[]> transformed = transform("""
                enum Colour { RED, GREEN, BLUE, CYAN, BLACK, WHITE, GREY, PINK; int own() { return hashCode(); } }
                record Key(Colour colour, long n) {}
                record Path(ArrayList<Colour> steps) {}
                public Object get() {
                    var map = new java.util.concurrent.ConcurrentHashMap<Colour, Integer>();
                    Map<Colour, Integer> plain = map;
                    EnumSet.allOf(Colour.class).forEach(colour -> map.put(colour, colour.ordinal()));
                    List<Object> seen = new ArrayList<>(map.values());
                    map.keySet().forEach(seen::add);
                    for (Colour colour : plain.keySet()) { seen.add(colour); }
                    ArrayList<Colour> steps = new ArrayList<>(map.keySet());
                    return List.of(seen + " " + map + Collections.list(map.keys()), steps.hashCode(), new Path(steps).hashCode(),
                            Colour.RED.own(), new Key(Colour.RED, 1).hashCode(), Arrays.deepHashCode(new Colour[][] {{Colour.RED}}));
                }""");
        Map<String, byte[]> woven = Workbench.woven(Workbench.plain(List.of(folder.resolve("A.java"))));
        assertThat(create(transformed).get())
                .isEqualTo(create(transformed).get())
                .isEqualTo(create(woven).get());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ONE; final Object key = new Object();",
                "ONE(new Object()) {}, TWO(null); final Object key; Lazy(Object key) { this.key = key; }",
                "ONE(1); final Object key = new Object(); Lazy(long n) {} Lazy(Object n) { throw new Error(); }"
            })
    void anEnumThatLoadsInAnEventDrawsNoHashFromIt(String body) throws Exception {
        Supplier<?> model = create(transform("enum Lazy { " + body + """
                }
                int runs;
                public Object get() { runs++; return Lazy.ONE.key.hashCode() + " " + new Object().hashCode(); }"""));
        long start = Checkpoint.of(model).createCheckpoint();
        Object first = model.get();
        Checkpoint.of(model).rollback(start);
        assertThat(model.get()).isEqualTo(first);
    }

    @Test
    void soIsTheOrderOfTheJdksObjectsThatHashByIdentity() throws Exception {
        Map<String, byte[]> classes = transform("""
                public Object get() {
                    Set<Object> set = new HashSet<>();
                    for (int i = 0; i < 6; i++) {
                        set.add(new ArrayDeque<>(List.of(i)));
                        set.add(new StringBuilder("text" + i));
                    }
                    return set + " " + Objects.hash(new PriorityQueue<String>(), new Random(1));
                }""");
        assertThat(create(classes).get()).isEqualTo(create(classes).get());
    }

    @Test
    void immutableSetsAndMapsKeepTheOrderOfTheirArguments() throws Exception {
        assertThat(create(transform("""
                public Object get() {
                    return "" + Set.of("q", "a", "z", "m", "b") + Map.of(9, 1, 3, 2, 7, 3) + Set.copyOf(List.of(5, 1, 5, 3));
                }""")).get()).isEqualTo("[q, a, z, m, b]{9=1, 3=2, 7=3}[5, 1, 3]");
    }

    @Test
    void outputWaitsForTheCommit() throws Exception {
        Supplier<?> model = create(transform("""
                public Object get() { System.out.print(' '); List.of(" ").forEach(System.err::print); return null; }"""));
        List<Runnable> held = new ArrayList<>();
        Ambient.Host outer = Ambient.enter(new Ambient.Host() {
            @Override
            public long nextIdentity() {
                return 1;
            }

            @Override
            public void onCommit(Runnable action) {
                held.add(action);
            }
        });
        try {
            model.get();
        } finally {
            Ambient.enter(outer);
        }
        assertThat(held).hasSize(2);
    }

    @Test
    void aWriteToAStaticThatNoAnalysisSawThrows() throws Exception {
        Supplier<?> model = create(transform("""
                static final int[] TABLE = {1};
                int[] cells = TABLE;
                public Object get() { return cells[0]++; }"""));
        Checkpoint.of(model).createCheckpoint();
        assertThatThrownBy(model::get).hasMessageContaining("[static-state]");
    }
}
