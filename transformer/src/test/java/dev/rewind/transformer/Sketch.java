package dev.rewind.transformer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A small program as a modeller might write it: some fields, a step that takes a number {@code n}, and an expression
 * that shows all the state. A file has many, each under a line {@code == Name}, and starts with the packages to import.
 *
 * @param refused whether the build has to refuse it; the line then ends in "refused"
 */
record Sketch(String name, boolean refused, String source) {
    private static final Pattern FORM = Pattern.compile(
            "== (\\w+)( refused| maybe)?\\s+fields:(.*?)\\nstep:(.*?)\\nstate:(.*?)(?=\\n== |\\z)", Pattern.DOTALL);

    static List<Sketch> read(Path file) throws IOException {
        String text = Files.readString(file);
        String imports = Arrays.stream(
                        text.substring(0, text.indexOf("== ")).strip().split("\\s+"))
                .map(name -> "import " + name + (name.matches(".*\\.[A-Z]\\w*") ? ";" : ".*;"))
                .collect(Collectors.joining(" "));
        return FORM.matcher(text)
                .results()
                .map(parts -> new Sketch(parts.group(1), " refused".equals(parts.group(2)), """
                        package sketches; %s
                        public class %s implements IntConsumer { %s
                            public void accept(int n) { %s }
                            public String toString() { return "" + (%s); }
                        }""".formatted(
                                imports,
                                parts.group(1),
                                parts.group(3),
                                parts.group(4),
                                parts.group(5).strip())))
                .toList();
    }
}
