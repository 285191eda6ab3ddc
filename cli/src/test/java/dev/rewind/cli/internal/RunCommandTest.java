package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's pages, taking their files from the pages themselves. */
class RunCommandTest {
    @TempDir
    Path folder;

    private static String block(String page, String language) throws IOException {
        Matcher match = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs", page)));
        assertThat(match.find()).isTrue();
        return match.group(1);
    }

    private String file(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private static String rewind(int exit, String... arguments) {
        PrintStream original = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            assertThat(RewindCommand.execute(arguments)).isEqualTo(exit);
        } finally {
            System.setOut(original);
        }
        return output.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aUsersActorRunsInAModelOnEveryEngine() throws IOException {
        String source = file("src/acme/MovingAverage.java", block("writing-actors.md", "java"));
        String model = file("Smooth.xml", block("writing-actors.md", "xml"));
        String classes = folder.resolve("classes").toString();
        rewind(0, "transform", "--output", folder.resolve("generated").toString(), source);
        String classpath = rewind(0, "classpath", "--full").strip();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classpath,
                                "-d",
                                classes,
                                folder.resolve("generated/acme/MovingAverage.java")
                                        .toString()))
                .isZero();
        rewind(1, "run", model, "--classpath", classes);
        file("classes/META-INF/services/dev.rewind.model.Actor", "acme.MovingAverage\n");
        for (String engine : List.of("sequential", "verify", "optimistic")) {
            assertThat(rewind(0, "run", model, "--classpath", classes, "--engine", engine))
                    .isEqualToNormalizingNewlines(block("writing-actors.md", "text"));
        }
    }

    @Test
    void theManualsModelPrintsWhatThePageSays() throws IOException {
        String model = file("Queue.xml", block("moml.md", "xml"));
        assertThat(rewind(0, "run", model)).isEqualToNormalizingNewlines(block("moml.md", "text"));
        assertThat(rewind(0, "run", model, "--set", "service=0.25", "--until", "1.5")
                        .lines())
                .containsExactly("0.25", "1.25");
        assertThat(rewind(0, "run", model, "--stats", "-")).startsWith("{").contains("\"tokensCompared\": 0");
        rewind(1, "run", model, "--set", "servise=1");
        rewind(1, "run", folder.resolve("missing.xml").toString());
    }

    @Test
    void theManualsLibraryIsFilteredAsThePageSays() throws IOException {
        String entry = file("library.xml", block("library.md", "xml"));
        assertThat(rewind(
                                0,
                                "library",
                                entry,
                                "--classes",
                                file("classes.txt", "ptolemy.actor.lib.Ramp\n"),
                                "--output",
                                "-")
                        .lines()
                        .skip(3))
                .containsExactlyElementsOf(block("library.md", "text").lines().toList());
    }

    @Test
    void evalPrintsValueAndTypeOrAnError() {
        assertThat(rewind(0, "eval", "-7 / 2").strip()).isEqualTo("-3\tint");
        assertThat(rewind(1, "eval", "1 +")).startsWith("ERROR\t");
    }
}
