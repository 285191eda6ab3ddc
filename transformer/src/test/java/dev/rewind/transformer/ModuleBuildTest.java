package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.transformer.internal.build.Fingerprint;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.build.SourceTree;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.source.Javac;
import dev.rewind.transformer.internal.source.SourceText;
import dev.rewind.transformer.spi.ForkedBuild;
import dev.rewind.transformer.spi.ModuleBuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModuleBuildTest {
    private static final String MARK = "@dev.rewind.runtime.Reversible ";

    @TempDir
    Path module;

    private void source(String name, String text) throws Exception {
        Workbench.write(module.resolve("src/p/" + name + ".java"), "package p; " + text);
    }

    private Map<String, byte[]> compile() throws Exception {
        Map<String, byte[]> classes = Workbench.plain(new SourceTree(List.of(module.resolve("src"))).files());
        Workbench.save(classes, module.resolve("classes"));
        return classes;
    }

    private ModuleBuild.Outcome build(List<String> includes, List<String> excludes) throws Exception {
        return described(includes, excludes, Settings.DEFAULT).run();
    }

    private ModuleBuild described(List<String> includes, List<String> excludes, Settings settings) {
        return new ModuleBuild(
                new ModuleBuild.Sources(List.of(module.resolve("src")), List.of(), List.of("**/Draft*.java")),
                includes,
                excludes,
                module.resolve("classes"),
                module.resolve("work"),
                settings);
    }

    /** For each rewritten file, whether it holds state or only sets it up. */
    private Map<String, String> roles() throws Exception {
        Map<String, String> roles = new TreeMap<>();
        for (Path file : new SourceTree(List.of(module.resolve("work/sources"))).files()) {
            roles.put(
                    file.getFileName().toString().replace(".java", ""),
                    Files.readString(file).contains("state = false") ? "driver" : "state");
        }
        return roles;
    }

    @Test
    void itFindsAllThatTheStateReachesAndLeavesTheRest() throws Exception {
        source("Model", MARK + """
                class Model {
                    Part part; Runnable action; int rate = Constants.RATE;
                    @dev.rewind.runtime.Untracked Log log = new Log();
                    Model(Runnable action) { this.action = action; }
                    void step(int[] cells) { Sums.add(cells); }
                    public static void main(String[] args) { Report.print(); }
                }""");
        source("Part", "interface Part {}");
        source("Wheel", "class Wheel implements Part { int turns; }");
        source("Sums", "class Sums { static void add(int[] cells) { cells[0]++; } }");
        source("Action", "class Action implements Runnable { int runs; public void run() { runs++; } }");
        source("Called", "class Called { static void call() {} }");
        source("Builder", "class Builder { Object a = new Model(new Action()), b = new Model(() -> Called.call()); }");
        source("Tuner", "class Tuner { void tune(Model model) { model.rate = 2; } }");
        source("Reader", "class Reader { int read(Model model) { return model.rate; } }");
        source("Constants", "class Constants { static final int RATE = 1; static long now = System.nanoTime(); }");
        source("Log", "class Log { java.io.Writer out; }");
        source("Report", "class Report { static int lines; static void print() { lines++; } }");
        compile();
        assertThat(build(List.of(), List.of()).problems()).isEmpty();
        assertThat(roles())
                .hasToString("{Action=state, Builder=driver, Called=state, Model=state, Part=state, Sums=state,"
                        + " Tuner=driver, Wheel=state}");
    }

    @Test
    void aClassThatIsNoLongerPickedGetsItsOriginalBack() throws Exception {
        source("A", "class A { StringBuilder text; void f() { text.append(1); } }");
        source("B", "class B { int x; }");
        Map<String, byte[]> originals = compile();
        assertThat(build(List.of("p/**"), List.of("**/B.java")).files()).isEqualTo(1);
        assertThat(ClassFiles.read(module.resolve("classes"))).containsKey("p/A$$Calls.class");
        assertThat(build(List.of(), List.of()).files()).isZero();
        assertThat(ClassFiles.read(module.resolve("classes"))).containsExactlyEntriesOf(originals);
    }

    @Test
    void itRunsAgainOnlyAfterAChangeOrARecompilation() throws Exception {
        source("A", MARK + "class A { int x; }");
        compile();
        assertThat(build(List.of(), List.of()).upToDate()).isFalse();
        byte[] transformed = Files.readAllBytes(module.resolve("classes/p/A.class"));
        assertThat(build(List.of(), List.of()).upToDate()).isTrue();
        compile();
        assertThat(build(List.of(), List.of()).upToDate()).isFalse();
        assertThat(module.resolve("classes/p/A.class")).hasBinaryContent(transformed);
    }

    @Test
    void anExcludedWriterOfStateFailsTheBuildAndNothingIsInstalled() throws Exception {
        source("A", MARK + "class A { int x; }");
        source("Poke", "class Poke { void f(A a) { a.x = 1; } }");
        Map<String, byte[]> originals = compile();
        assertThat(build(List.of(), List.of("p.Poke")).problems())
                .extracting(Problem::tag)
                .containsExactly("unlogged-store");
        assertThat(ClassFiles.read(module.resolve("classes"))).containsExactlyEntriesOf(originals);
    }

    @Test
    void foldersMayBeLinks() throws Exception {
        source("A", MARK + "class A { int x; }");
        Path real = Workbench.save(Workbench.plain(List.of(module.resolve("src/p/A.java"))), module.resolve("real"));
        Path link = Files.createSymbolicLink(module.resolve("link"), real);
        assertThat(ClassFiles.read(link)).containsOnlyKeys("p/A.class");
        new Fingerprint("", List.of(link)).writeTo(module);
        Files.delete(real.resolve("p/A.class"));
        assertThat(new Fingerprint("", List.of(link)).isIn(module)).isFalse();
    }

    @Test
    void aFileThatTheCompilerLeftOutCountsOnlyIfItHasAClass() throws Exception {
        source("DraftInUse", MARK + "class DraftInUse { int x; }");
        compile();
        source("Draft", "not Java yet");
        assertThat(build(List.of(), List.of()).problems()).isEmpty();
        assertThat(roles()).containsOnlyKeys("DraftInUse");
    }

    private void assertRewinds(String name, String atFirst) throws Exception {
        Runnable model = (Runnable) Workbench.create(Workbench.load(ClassFiles.read(module.resolve("classes"))), name);
        long before = Checkpoint.of(model).createCheckpoint();
        model.run();
        assertThat(model.toString()).isNotEqualTo(atFirst);
        Checkpoint.of(model).rollback(before);
        assertThat(model).hasToString(atFirst);
    }

    private Settings compileWithLombok(String prefix) throws Exception {
        List<Path> classpath = List.of(Pipeline.locationOf(lombok.Data.class));
        List<SourceText> texts = new ArrayList<>();
        for (Path file : new SourceTree(List.of(module.resolve("src"))).files()) {
            texts.add(new SourceText(file, Files.readString(file)));
        }
        try (Javac javac = new Javac(texts, Pipeline.withRuntime(classpath), List.of(), true)) {
            for (Map.Entry<String, byte[]> type : javac.generate().entrySet()) {
                AtomicFile.update(
                        module.resolve("classes/" + type.getKey().replace('.', '/') + ".class"), type.getValue());
            }
            assertThat(javac.problems()).isEmpty();
        }
        return Workbench.settings(prefix, false, classpath.get(0));
    }

    @Test
    void whatLombokAddsIsKeptAndRewinds() throws Exception {
        source("Key", "@lombok.Value class Key { int id; }");
        source("Account", "import lombok.*; @Data @Builder class Account { private long balance; }");
        source(
                "Tuner",
                "class Tuner { long now = System.nanoTime(); void tune(Bank bank) { bank.seen = new java.util.HashSet<>(); } }");
        source("Bank", MARK + """
                public class Bank implements Runnable {
                    java.util.Set<Key> seen = new java.util.HashSet<>();
                    final Account account = Account.builder().balance(5).build();
                    { seen.add(new Key(1)); seen.add(new Key(1)); }
                    public void run() { account.setBalance(account.getBalance() + 1); seen.add(new Key(2)); }
                    public String toString() { return account + " " + seen; }
                }""");
        assertThat(described(List.of(), List.of(), compileWithLombok("")).run().problems())
                .isEmpty();
        assertRewinds("p.Bank", "Account(balance=5) [Key(id=1)]");
        assertThat(described(List.of(), List.of(), compileWithLombok("copy"))
                        .run()
                        .problems())
                .singleElement()
                .matches(problem ->
                        problem.tag().equals("edited") && problem.message().contains("Lombok"));
    }

    @Test
    void aModuleWithLombokIsRefusedWhatAnyOtherIs() throws Exception {
        source("Bank", MARK + "@lombok.Getter class Bank {\n long opened = System.nanoTime(); }");
        assertThat(described(List.of(), List.of(), compileWithLombok("")).run().problems())
                .extracting(problem -> problem.line() + problem.tag())
                .containsExactly("2clock");
        assertThat(Transformer.transform(
                                List.of(Workbench.write(
                                        module.resolve("A.java"), "import lombok.Data; @Data class A {}")),
                                Settings.DEFAULT)
                        .problems())
                .extracting(Problem::tag)
                .containsExactly("edited");
    }

    @Test
    void aMemberThatAnotherToolAddedIsKept() throws Exception {
        String counter = MARK + "public class Counter implements Runnable { int n; public void run() { n++; } %s }";
        source("Counter", counter.formatted("public String toString() { return \"at \" + n; }"));
        compile();
        source("Counter", counter.formatted(""));
        assertThat(build(List.of(), List.of()).problems()).isEmpty();
        assertRewinds("p.Counter", "at 0");
    }

    @Test
    void aBuildInAnotherProcessGivesTheSameOutcome() throws Exception {
        source(
                "Counter",
                MARK
                        + "public class Counter implements Runnable { int n; public void run() { n++; } public String toString() { return \"\" + n; }"
                        + " long now() { return System.nanoTime(); } }");
        compile();
        ModuleBuild build = described(List.of("p/**"), List.of(), Workbench.settings("", true));
        ModuleBuild.Outcome outcome = ForkedBuild.run(build, Path.of(System.getProperty("java.home"), "bin", "java"));
        assertRewinds("p.Counter", "0");
        assertThat(build.run().upToDate()).isTrue();
        compile();
        assertThat(outcome).isEqualTo(build.run());
        assertThat(outcome.problems()).hasSize(1);
    }
}
