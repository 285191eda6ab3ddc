package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransformCommandTest {
    @TempDir
    Path folder;

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void itTakesTheFlagsOfPtolemysTransformer() throws Exception {
        Files.writeString(folder.resolve("A.java"), "package a; public class A { int x; }");
        Files.writeString(folder.resolve("list"), "A.java\n");
        Path output = folder.resolve("out/p/a/A.java");
        assertThat(RewindCommand.execute(
                        "transform",
                        "-cp",
                        at("none"),
                        "-p",
                        "p",
                        "-o",
                        at("out"),
                        "-c",
                        at("c.xml"),
                        "@" + at("list")))
                .isZero();
        assertThat(output).content().startsWith("package p.a;").contains("$ASSIGN$x");
        assertThat(folder.resolve("c.xml")).content().contains("class=\"p.a.A\"");

        Files.writeString(output, "edited");
        assertThat(RewindCommand.execute("transform", "-prefix", "p", "-output", at("out"), "-nw", at("A.java")))
                .isZero();
        assertThat(output).hasContent("edited");
        assertThat(RewindCommand.execute("transform", "-p", "p", "-o", at("out"), "-overwrite", at("A.java")))
                .isZero();
        assertThat(output).content().contains("$ASSIGN$x");
    }

    @Test
    void oneBadFileMeansExitOneAndNoOutput() throws Exception {
        Files.writeString(folder.resolve("A.java"), "class A { int x; }");
        Files.writeString(folder.resolve("B.java"), "class B { long x = System.nanoTime(); }");
        assertThat(RewindCommand.execute("transform", "--output", at("out"), folder.toString()))
                .isEqualTo(1);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aPrefixThatIsNoPackageIsWrongUsage() {
        assertThat(RewindCommand.execute("transform", "-o", at("out"), "-p", "not a package", at("A.java")))
                .isEqualTo(2);
    }
}
