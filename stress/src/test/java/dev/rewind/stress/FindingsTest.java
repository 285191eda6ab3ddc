package dev.rewind.stress;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what the fuzzer starts from, and all that it has found. */
class FindingsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/inputs"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputGetsAResultOrAClearError(Path input, @TempDir Path folder) {
        String parser = input.getParent().getFileName().toString();
        assertThatCode(() -> Parsers.feed(parser, Files.readAllBytes(input), folder.resolve("input.xml")))
                .doesNotThrowAnyException();
    }
}
