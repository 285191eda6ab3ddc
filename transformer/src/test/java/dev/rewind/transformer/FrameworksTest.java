package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Rollbackable;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.source.SourceText;
import dev.rewind.transformer.internal.weave.Weaving;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models among code that is not transformed: a framework that they extend, and libraries that they call. */
class FrameworksTest {
    @TempDir
    Path folder;

    private Path framework;

    @BeforeEach
    void compileTheFramework() throws Exception {
        framework = Workbench.save(
                Workbench.plain(List.of(Workbench.write(folder.resolve("Entity.java"), """
                package kernel;
                import java.util.*;
                public class Entity implements Cloneable {
                    public static class Director { public int ticks; public Map<Object, Object> weak = new WeakHashMap<>(); }
                    public static class Table {
                        private final double[] cells = {1, 2};
                        private int reads;
                        public double peek(int i) { return cells[i]; }
                        public double count(int i) { tally(); return cells[i]; }
                        public void scale() { multiply(cells); }
                        private void tally() { reads++; }
                        private static void multiply(double[] all) { all[0] *= 2; }
                    }
                    public static final class Name {
                        private int hash;
                        public int hashCode() { if (hash == 0) { hash = 7; } return hash; }
                    }
                    private static int level;
                    public static void setLevel(int to) { if (to < 0) { throw new IllegalArgumentException(); } level = to; }
                    public int firings;
                    public final Director director = new Director();
                    public List<String> ports() { return new ArrayList<>(); }
                    public Object clone(Object workspace) throws CloneNotSupportedException { return super.clone(); }
                }"""))),
                folder.resolve("framework"));
    }

    private List<Path> ramp() throws Exception {
        return List.of(Workbench.write(folder.resolve("Ramp.java"), """
                package kernel.lib;
                import java.util.*;
                public class Ramp extends kernel.Entity implements Runnable, java.util.concurrent.Callable<Object> {
                    int value;
                    final List<int[]> seen = new ArrayList<>();
                    Director own = director;
                    public List<String> ports;
                    public void run() { value++; firings++; own.ticks++; seen.add(new int[1]); seen.get(0)[0]++; }
                    public Object call() throws Exception { return super.clone(null); }
                    public void wire() { ports = ports(); }
                    public String toString() { return value + " " + seen.size() + seen.get(0)[0] + " " + firings + own.ticks; }
                }"""));
    }

    private Settings untracked(String prefix) {
        return new Settings(List.of(framework), prefix, false, StandardCharsets.UTF_8, List.of(), List.of("kernel.*"));
    }

    private Runnable create(Map<String, byte[]> classes, String name) throws Exception {
        return (Runnable) Workbench.create(Workbench.load(classes, List.of(framework)), name);
    }

    private static void assertOnlyItsOwnFieldsRewind(Runnable ramp) {
        ramp.run();
        long before = Checkpoint.of(ramp).createCheckpoint();
        ramp.run();
        Checkpoint.of(ramp).rollback(before);
        assertThat(ramp).hasToString("1 11 22");
    }

    @Test
    void aSubclassOfAnUntrackedClassRewindsItsOwnFieldsAlone() throws Exception {
        assertThat(Transformer.transform(ramp(), Workbench.settings("", false, framework))
                        .problems())
                .extracting(Problem::tag)
                .contains("unwoven");
        assertOnlyItsOwnFieldsRewind(create(Workbench.transformed(ramp(), untracked("")), "kernel.lib.Ramp"));
        assertOnlyItsOwnFieldsRewind(create(Workbench.transformed(ramp(), untracked("back")), "back.kernel.lib.Ramp"));
    }

    @Test
    void soDoesAWovenOne() throws Exception {
        Weaving.Options options = new Weaving.Options(List.of("kernel"), Set.of(), true, false);
        Weaving weaving =
                Weaving.of(Workbench.plain(ramp(), framework), Pipeline.withRuntime(List.of(framework)), options);
        assertThat(weaving.problems()).isEmpty();
        assertOnlyItsOwnFieldsRewind(create(weaving.files(), "kernel.lib.Ramp"));
    }

    @Test
    void theFrameworksCloneHasNoCheckpoint() throws Exception {
        Runnable ramp = create(Workbench.transformed(ramp(), untracked("")), "kernel.lib.Ramp");
        Checkpoint.of(ramp).createCheckpoint();
        assertThat(((Rollbackable) ((Callable<?>) ramp).call()).$OWNER()).isNull();
    }

    @Test
    void aRefusalAtRunTimeGivesThePathOfFields() throws Exception {
        Runnable ramp = create(Workbench.transformed(ramp(), untracked("")), "kernel.lib.Ramp");
        Method wire = ramp.getClass().getMethod("wire");
        wire.invoke(ramp);
        assertThatThrownBy(() -> Checkpoint.of(ramp))
                .hasMessageStartingWith("[jdk-state] a java.util.ArrayList")
                .hasMessageEndingWith("reached by Ramp.ports.");
    }

    @Test
    void lenientModeLeavesWhatItWarnedOfAndRewindsTheRest() throws Exception {
        Path source = Workbench.write(folder.resolve("Loose.java"), """
                import java.util.*;
                public class Loose extends other.Base implements Runnable {
                    int value;
                    final List<Object> held = new ArrayList<>(List.of(new other.Base()));
                    public void run() { value++; firings++; held.add(Calendar.getInstance()); }
                    public String toString() { return value + " " + firings + " " + held.size(); }
                }""");
        Workbench.save(
                Workbench.plain(
                        List.of(
                                Workbench.write(
                                        folder.resolve("Base.java"),
                                        "package other; public class Base { public int firings; Object weak = new java.util.WeakHashMap<>(); }"))),
                framework);
        Transformation result = Transformer.transform(List.of(source), Workbench.settings("", true, framework));
        assertThat(result.problems()).isNotEmpty().noneMatch(Problem::error);
        Runnable loose = create(
                Workbench.compile(
                        List.of(new SourceText(source, result.outputs().get(0).text())), List.of(framework)),
                "Loose");
        long before = Checkpoint.of(loose).createCheckpoint();
        loose.run();
        Checkpoint.of(loose).rollback(before);
        assertThat(loose).hasToString("0 1 1");
    }

    @Test
    void aStaticObjectOfALibraryThatIsNotWovenMayOnlyBeRead() throws Exception {
        Path source = Workbench.write(folder.resolve("User.java"), """
                import kernel.Entity;
                class User {
                    static final Entity.Table TABLE = new Entity.Table();
                    static final Entity.Name NAME = new Entity.Name();
                    double reads() { return TABLE.peek(0) + java.util.Set.of(NAME).size(); }
                    double counts() { return TABLE.count(0); }
                    void scales() { TABLE.scale(); }
                    Object escapes() { return TABLE; }
                    void configures() { Entity.setLevel(1); }
                    public static void main(String[] args) { TABLE.scale(); Entity.setLevel(2); }
                }""");
        assertThat(Transformer.transform(List.of(source), Workbench.settings("", false, framework))
                        .problems())
                .extracting(problem -> problem.line() + " " + problem.tag())
                .containsExactly("6 static-state", "7 static-state", "8 static-state", "9 static-state");
    }

    @Test
    void aPackageHasToBeAName() {
        assertThatThrownBy(() -> Transformer.audit(framework, List.of(), List.of("a/b")))
                .hasMessageContaining("not a package name");
    }
}
