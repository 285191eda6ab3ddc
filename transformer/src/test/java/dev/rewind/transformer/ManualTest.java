package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples do what it says. */
class ManualTest {
    @TempDir
    Path folder;

    private static String block(String page, String language) throws Exception {
        String text = Files.readString(Path.of("../docs", page));
        int start = text.indexOf("```" + language + "\n") + language.length() + 4;
        return text.substring(start, text.indexOf("```", start));
    }

    @Test
    void theBacktrackingExamplePrintsWhatThePageShows() throws Exception {
        Path file = Workbench.write(folder.resolve("Queens.java"), block("rollback.md", "java"));
        Class<?> queens = Workbench.load(Workbench.transformed(List.of(file), Settings.DEFAULT))
                .loadClass("Queens");
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            queens.getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(out);
        }
        assertThat(printed.toString()).isEqualToNormalizingNewlines(block("rollback.md", "text"));
    }

    @Test
    void theRefusalReadsAsThePageShows() throws Exception {
        Path file = Workbench.write(folder.resolve("Ticket.java"), block("refusals.md", "java"));
        Problem problem = Transformer.transform(List.of(file), Settings.DEFAULT)
                .problems()
                .get(0);
        assertThat(problem.toString().substring(folder.toString().length() + 1))
                .isEqualToNormalizingNewlines(block("refusals.md", "text").stripTrailing());
    }

    @Test
    void thePluginBlockIsTheStarterProjects() throws Exception {
        assertThat(Files.readString(Path.of("../examples/starter/pom.xml")))
                .containsIgnoringWhitespaces(block("maven-plugin.md", "xml"));
    }
}
