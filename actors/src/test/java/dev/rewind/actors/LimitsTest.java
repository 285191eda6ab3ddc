package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit of the manual, passed by far, in a JVM with a small heap. */
@Tag("slow")
class LimitsTest {
    private static final String COMPOSITE = "ptolemy.actor.TypedCompositeActor";

    @TempDir
    Path folder;

    private final Map<Path, String> expected = new LinkedHashMap<>();

    /** Prints one line for each model: why it was refused. */
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            try {
                Model.at(Path.of(file)).onWarning(line -> {}).run(Engine.sequential());
                System.out.println("ran");
            } catch (ModelException refusal) {
                System.out.println(refusal.getMessage().lines().findFirst().orElseThrow());
            }
        }
    }

    @Test
    void inputPastALimitIsRefusedWithinAHeapOf256Megabytes() throws Exception {
        files();
        classes();
        expressions();
        rates();
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as("%s", lines).isZero();
        assertThat(lines)
                .zipSatisfy(
                        expected.entrySet(),
                        (line, each) -> assertThat(line)
                                .contains(each.getKey().getFileName().toString(), "error", each.getValue()));
    }

    private void files() throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(model("limit of 64 MB", "").toFile(), "rw")) {
            file.setLength(1L << 32);
        }
        model("more elements than the limit", "<a/>".repeat(3_000_000));
        model("nested deeper than the limit", "<group>".repeat(100_000) + "</group>".repeat(100_000));
        Path self = model("includes itself", "");
        Files.writeString(self, "<entity name='M'><input source='part" + self.getFileName() + "'/></entity>");
        Files.writeString(
                folder.resolve("part" + self.getFileName()),
                "<group><input source='part" + self.getFileName() + "'/></group>");
        Path doubling = model("more elements than the limit", "");
        Files.writeString(doubling, "<entity name='M'><input source='0" + doubling.getFileName() + "'/></entity>");
        for (int i = 0; i <= 40; i++) {
            String next = i == 40 ? "" : "<input source='" + (i + 1) + doubling.getFileName() + "'/>";
            Files.writeString(folder.resolve("" + i + doubling.getFileName()), "<group>" + next + next + "</group>");
        }
    }

    private void classes() throws IOException {
        model(
                "more objects than the limit",
                each(
                                30,
                                i -> "<class name='C" + i + "' extends='" + COMPOSITE + "'>"
                                        + (i == 0
                                                ? ""
                                                : each(10, k -> "<entity name='e" + k + "' class='C" + (i - 1) + "'/>"))
                                        + "</class>")
                        + "<entity name='all' class='C29'/>");
        model(
                "nested deeper than the limit",
                "<class name='C' extends='" + COMPOSITE + "'><entity name='c' class='C'/></class>"
                        + "<entity name='c' class='C'/>");
    }

    private void expressions() throws IOException {
        constant("nested deeper than the limit", "(".repeat(1_000_000) + "1" + ")".repeat(1_000_000), "");
        constant("nested deeper than the limit", "1" + "+1".repeat(1_500_000), "");
        constant("longer than the limit", "{1" + ",1".repeat(3_000_000) + "}", "");
        constant("the limit of 4194304", "[1:1:2000000000]", "");
        constant("the limit of 4194304", "identityDouble(100000)", "");
        constant("the limit of 4194304", "repeat(100000, repeat(100000, 1.5))", "");
        constant("the limit of 4194304", "concatenate(repeat(3000000, 1), repeat(3000000, 1))", "");
        constant("a string is longer", "p59", doubling("&quot;x&quot;", "@ + @"));
        constant("the limit", "p59", doubling("1", "{a = @, b = @}"));
        constant("the limit", "iterate(function(x) {x}, 100000, 1)", "");
    }

    private void rates() throws IOException {
        model(
                "the limit",
                Moml.under(Moml.SDF, "iterations=1")
                        .actor("Source", "Ramp")
                        .actor("More", "Repeat", "numberOfTimes=2000000000")
                        .actor("Fewer", "DownSample", "factor=2000000000")
                        .wire("Source.output More.input", "More.output Fewer.input")
                        .body());
        Moml chain = Moml.under(Moml.SDF, "iterations=1").actor("A0", "Ramp");
        for (int i = 1; i < 2000; i++) {
            chain.actor("A" + i, "Repeat", "numberOfTimes=1000").wire("A" + (i - 1) + ".output A" + i + ".input");
        }
        model("fire more often in one iteration than the limit", chain.body());
    }

    private static String doubling(String first, String step) {
        return each(
                60,
                i -> "<property name='p" + i + "' class='ptolemy.data.expr.Parameter' value='"
                        + (i == 0 ? first : step.replace("@", "p" + (i - 1))) + "'/>");
    }

    private void constant(String cause, String expression, String more) throws IOException {
        model(
                cause,
                Moml.under(Moml.SDF, "iterations=1")
                        .xml(more)
                        .actor("Value", "Const", "value=" + expression)
                        .body());
    }

    private Path model(String cause, String body) throws IOException {
        Path file = folder.resolve("model" + expected.size() + ".xml");
        expected.put(file, cause);
        return Files.writeString(file, "<entity name='M' class='" + COMPOSITE + "'>" + body + "</entity>");
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
    }
}
