package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCommandTest {
    private final String classpath = System.getProperty("java.class.path");
    private final ClassLoader context = Thread.currentThread().getContextClassLoader();

    @TempDir
    Path folder;

    @BeforeEach
    void useACacheOfOurOwn() {
        System.setProperty("rewind.cache", folder.resolve("cache").toString());
    }

    @AfterEach
    void undoWhatARunSets() {
        System.clearProperty("rewind.cache");
        System.setProperty("java.class.path", classpath);
        Thread.currentThread().setContextClassLoader(context);
    }

    private String save(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private Ran rewind(String... line) {
        try {
            return Ran.rewind(line);
        } finally {
            System.setProperty("java.class.path", classpath);
        }
    }

    /** The cache's jars, as files that a new build would replace. */
    private List<Object> cached() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache/programs"))) {
            List<Object> keys = new java.util.ArrayList<>();
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                keys.add(Files.readAttributes(jar, BasicFileAttributes.class).fileKey());
            }
            return keys;
        }
    }

    @Test
    void theManualsModelIsBuiltOnceAndSpeculates() throws IOException {
        String file = save("Counter.java", Jvms.block("builds.md", "java", "class Counter"));
        assertThat(rewind("run", file, "1000")).isEqualTo(new Ran(0, "1000 ticks\n", ""));
        List<Object> built = cached();
        assertThat(rewind("run", file, "7")).isEqualTo(new Ran(0, "7 ticks\n", ""));
        assertThat(cached()).hasSize(1).isEqualTo(built);

        Ran failed = rewind("run", file, "many");
        assertThat(failed.exit()).isOne();
        assertThat(failed.err())
                .contains("NumberFormatException", "at Counter.main(Counter.java:")
                .doesNotContain("dev.rewind", "reflect");
    }

    @Test
    void aFileMayHaveAnyNameAndNeedItsNeighboursWhoseChangesAreSeen() throws IOException {
        String file = save("app/first-try.java", """
                package app;
                class Aside {}
                public class Greeting {
                    void main(String[] args) {
                        System.out.println(words.Word.TEXT + java.util.List.of(args));
                    }
                }
                """);
        save("app/Unused.java", "this is not Java");
        save("words/Word.java", "package words; public class Word { public static final String TEXT = \"hello\"; }");
        assertThat(rewind("run", "--lenient", file, "--help", "a b", "--", "@c", "x.java"))
                .isEqualTo(new Ran(0, "hello[--help, a b, --, @c, x.java]\n", ""));
        List<Object> built = cached();
        assertThat(rewind("run", "--lenient", file, "--").out()).isEqualTo("hello[--]\n");
        assertThat(cached()).isEqualTo(built);
        save("words/Word.java", "package words; public class Word { public static final String TEXT = \"howdy\"; }");
        assertThat(rewind("run", "--lenient", file).out()).isEqualTo("howdy[]\n");
    }

    @Test
    void aFailureInTheModelNamesItsLineAndShowsOnlyTheProgramsFrames() throws IOException {
        String file = save("Empty.java", """
                import dev.rewind.engine.*;
                public class Empty implements LogicalProcess<String> {
                    final java.util.Queue<String> line = new java.util.ArrayDeque<>();
                    public void handle(Context<String> context, String event) {
                        line.remove();
                    }
                    public static void main(String[] args) {
                        Simulation simulation = new Simulation(1);
                        simulation.send(simulation.add("till", new Empty()), 2, "leave");
                        simulation.run(Engine.sequential());
                    }
                }
                """);
        Ran ran = rewind("run", file);
        assertThat(ran.exit()).isOne();
        assertThat(ran.err())
                .startsWith("Empty.java:5: error: till failed at time 2.0: java.util.NoSuchElementException")
                .contains("\tat Empty.handle(Empty.java:5)")
                .doesNotContain("dev.rewind");
    }

    @Test
    void theHelpNamesThisFormAndAJavaFileAmongAModelsOptionsIsNoProgram() {
        assertThat(rewind("run", "--help").out()).contains("FILE.java", "MODEL.xml");
        assertThat(rewind("run", "--set", "file=A.java", "None.xml").err()).startsWith("None.xml: error: ");
    }

    @Test
    void anOptionForModelsIsRefusedWithWhatAProgramDoesInstead() {
        assertThat(rewind("run", "--threads", "2", "Any.java").err()).contains("--threads", "chooses its own engine");
        assertThat(rewind("run", "--help", "Any.java").out())
                .contains("--snapshot")
                .doesNotContain("--threads");
    }

    @Test
    void aMistakeInTheSetUpShowsOnlyTheProgramsFramesToo() throws IOException {
        String file = save("Early.java", """
                import dev.rewind.activities.*;
                public class Early extends Site {
                    final double first = stream("x").uniform(0, 1);
                    protected void run() {}
                    public static void main(String[] args) {
                        new Early();
                    }
                }
                """);
        assertThat(rewind("run", file).err())
                .startsWith("Early.java:3: error: [not-started]")
                .contains("at Early.main(Early.java:6)")
                .doesNotContain("dev.rewind");
    }

    @Test
    void theLaunchersTrainingRunSucceedsAndLeavesNoCacheBehind() throws Exception {
        TrainingRun.main(new String[0]);
        assertThat(Path.of(System.getProperty("rewind.cache"))).doesNotExist();
    }

    @Test
    void aMistakeReadsAsJavacsAndNothingIsKept() throws IOException {
        String file = save("Typo.java", "class Typo {\n    int x = \"one\";\n}\n");
        Ran ran = rewind("run", file);
        assertThat(ran.exit()).isOne();
        assertThat(ran.err()).startsWith(file + ":2: error: [compile] ").endsWith("int x = \"one\";\n1 error\n");
        assertThat(cached()).isEmpty();
        String missing = folder.resolve("None.java").toString();
        assertThat(rewind("run", missing)).isEqualTo(new Ran(1, "", missing + ": error: no such file or folder\n"));
    }

    @Test
    void twoFirstRunsAtOnceBothWaitForTheProgramsThreadsAndExitWithItsCode() throws Exception {
        save("Late.java", """
                public class Late {
                    public static void main(String[] args) {
                        Thread first = Thread.currentThread();
                        new Thread(() -> {
                            while (first.isAlive()) {
                                Thread.onSpinWait();
                            }
                            System.exit(Integer.parseInt(args[0]));
                        }).start();
                    }
                }
                """);
        String line = "java -XX:TieredStopAtLevel=1 -Drewind.cache=cache dev.rewind.cli.Main run Late.java ";
        try (Jvms jvms = new Jvms()) {
            Process one = jvms.start(folder, line + 7);
            Process other = jvms.start(folder, line + 9);
            assertThat(Jvms.finish(one)).isEqualTo("exit 7");
            assertThat(Jvms.finish(other)).isEqualTo("exit 9");
        }
        assertThat(folder.resolve("cache/programs").toFile().list()).hasSize(1);
    }
}
