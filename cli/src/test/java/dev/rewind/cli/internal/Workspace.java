package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder in which a user keeps models and runs commands. */
public record Workspace(Path folder) {
    /** The first block of a language on the manual's page about reports. */
    public static String example(String language) throws IOException {
        return example(language, 0);
    }

    public static String example(String language, int index) throws IOException {
        Matcher match = Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs/reports.md")));
        for (int i = 0; i <= index; i++) {
            assertThat(match.find()).isTrue();
        }
        return match.group(1);
    }

    /** Saves the manual's model as Shop.xml, with more inside it. */
    public void shop(String more) throws IOException {
        String model = example("xml");
        int end = model.lastIndexOf("</entity>");
        Files.writeString(folder.resolve("Shop.xml"), model.substring(0, end) + more + model.substring(end));
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Runs a command whose file names are in the folder, and returns its standard output. */
    public String rewind(int exit, String line) {
        String[] words = Stream.of(line.split(" "))
                .map(word ->
                        word.matches("\\w+\\.[a-z]+") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        PrintStream original = System.out;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
        try {
            assertThat(RewindCommand.execute(words)).as(line).isEqualTo(exit);
        } finally {
            System.setOut(original);
        }
        return output.toString(StandardCharsets.UTF_8);
    }
}
