package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer types, and what comes back. */
class MistakesTest {
    @TempDir
    Path folder;

    private Workspace workspace;

    @BeforeEach
    void saveFiles() throws IOException {
        workspace = new Workspace(folder);
        workspace.shop("");
        Files.createDirectory(folder.resolve("folder.d"));
        Files.writeString(folder.resolve("A.java"), "class A { int x; }");
        Files.writeString(folder.resolve("classes.txt"), "a.B\n");
    }

    private String complaint(int exit, String line) {
        PrintStream original = System.err;
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        try {
            assertThat(workspace.rewind(exit, line)).as(line).isEmpty();
        } finally {
            System.setErr(original);
        }
        return errors.toString(StandardCharsets.UTF_8);
    }

    @Test
    void wrongUsageSaysWhatIsWrongAndWhereTheHelpIs() {
        assertThat(complaint(2, "run Shop.xml --threads 0").lines())
                .containsExactly("rewind: error: --threads must be from 1 to 1024, not 0", "See rewind run --help.");
        assertThat(complaint(2, "run Shop.xml --repot x")).contains("--report");
    }

    @Test
    void aFolderNamedAsAnOutputFileIsOneLineAndCostsNoRun() {
        for (String line : new String[] {
            "run Shop.xml --stats folder.d",
            "phold --end 1 --stats folder.d",
            "sweep Shop.xml --output folder.d",
            "draw Shop.xml --output folder.d",
            "library Shop.xml --classes classes.txt --output folder.d",
            "transform A.java --output out.d --config folder.d"
        }) {
            assertThat(complaint(1, line)).as(line).hasLineCount(1).contains("folder.d", "a folder");
        }
    }

    @Test
    void noOutputReplacesAnInput() throws IOException {
        String model = workspace.read("Shop.xml");
        complaint(2, "library Shop.xml --classes classes.txt --output Shop.xml");
        complaint(2, "library Shop.xml --classes classes.txt --output classes.txt");
        complaint(2, "transform A.java --output out.d --config A.java");
        assertThat(complaint(2, "weave a.jar --output a.jar")).contains("is an input");
        assertThat(workspace.read("Shop.xml")).isEqualTo(model);
        assertThat(workspace.read("classes.txt")).isEqualTo("a.B\n");
        assertThat(workspace.read("A.java")).startsWith("class A");
    }

    @Test
    void aMisspeltFolderToSearchIsAnError() {
        assertThat(complaint(1, "run Shop.xml --model-path typo.d")).contains("typo.d: error: no such");
        assertThat(complaint(1, "run Shop.xml --model-path A.java")).contains("name a folder");
        assertThat(complaint(1, "library Shop.xml --classes classes.txt --root typo.d --output -"))
                .contains("typo.d: error: no such");
    }

    @Test
    void aPrefixThatIsNoPackageIsRefused() {
        assertThat(complaint(1, "library Shop.xml --classes classes.txt --prefix my-models --output -"))
                .contains("\"my-models\" is not a package name");
    }

    @Test
    void anOutputOfAnotherKindThanItsNameIsRefused() {
        assertThat(complaint(2, "draw Shop.xml --output shop.png")).contains("SVG");
        assertThat(complaint(2, "transform A.java --output -")).contains("folder");
    }

    @Test
    void aSourceThatUsesTokensReportsAndSweepsBuildsWithoutMaven() throws IOException {
        Files.writeString(folder.resolve("A.java"), """
                class A {
                    public static void main(String[] args) {
                        new dev.rewind.report.Report(dev.rewind.model.Token.of("x").toString());
                        dev.rewind.experiments.Sweep.of(trial -> java.util.Map.of());
                    }
                }
                """);
        workspace.rewind(0, "transform A.java --output out.d");
        String classpath = workspace.rewind(0, "classpath --full").strip();
        String source = folder.resolve("out.d/A.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", classpath, source))
                .isZero();
    }
}
