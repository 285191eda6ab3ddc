package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFilesTest {
    @TempDir
    Path folder;

    private List<String> run(Moml model) throws IOException {
        List<String> lines = new ArrayList<>();
        model.savedAs(folder.resolve("m.xml")).onOutput(lines::add).run(Engine.stressed(2, 1));
        return lines;
    }

    private List<String> table(String text) throws IOException {
        Files.writeString(folder.resolve("data.csv"), text);
        return run(Moml.under(Moml.SR)
                .actor("R", "DoubleReader", "sourceURL=data.csv")
                .actor("D", "NonStrictDisplay")
                .wire("R.output D.input", "R.output D.input")
                .actor("Stop", "Stop")
                .actor("S", "lib.Sequence", "values={false, true}")
                .wire("S.output Stop.input"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 2\n3 4",
                "1.5,2\n3,4\n",
                "\ufeffa;b\r\n1,5;2\r\n\r\n3;4\r\n",
                "Title\n\nx\ty\n1.5\t2\n# note\n3\t4\t\n",
                "\"1.5\", \"2\"\n,\n3, 4, label"
            })
    void aTableIsReadHoweverItWasSaved(String text) throws IOException {
        assertThat(table(text)).containsExactly("1.5\t2.0", "3.0\t4.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2\n,4", "1\t2\n\t4", "1;2\n;4"})
    void anEmptyCellMovesNoValue(String text) throws IOException {
        assertThat(table(text)).containsExactly("1.0\t2.0", "absent\t4.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2\n#DIV/0!,4", "1,2\n#N/A,4", "1,2\n3,x", "1 2\n  4", "1\t2\n1,234\t4", "1,2\n\"3,4"})
    void whatIsNoNumberOrCouldMeanTwoThingsIsToldWithItsLine(String text) {
        assertThatThrownBy(() -> table(text)).hasMessageContaining("data.csv:2: ");
    }

    @Test
    void linesAndExpressionsAreReadAndWritten() throws IOException {
        Files.writeString(folder.resolve("in.txt"), "header\nk + 1\n\n7\n");
        Files.writeString(folder.resolve("set.txt"), "# gains\nk = 2 * j\nj = 3\n");
        Files.writeString(folder.resolve("log.txt"), "old\n");
        run(Moml.under(Moml.SDF)
                .xml(
                        "<property name='Set' class='ptolemy.actor.parameters.ParameterSet'><property name='fileOrURL' value='set.txt'/></property>")
                .actor("R", "ExpressionReader", "fileOrURL=in.txt", "numberOfLinesToSkip=1")
                .actor("W", "ExpressionWriter", "fileName=log.txt", "append=true")
                .actor("F", "FileWriter", "filename=\"all.txt\"")
                .wire("R.output W.input F.input", "R.endOfFile F.input"));
        assertThat(folder.resolve("log.txt")).hasContent("old\n7\n7\n");
        assertThat(folder.resolve("all.txt")).hasContent("7\tfalse\n7\ttrue\n");
        assertThat(run(Moml.under(Moml.SDF)
                        .actor("R", "LineReader", "fileOrURL=in.txt")
                        .actor("W", "LineWriter")
                        .wire("R.output W.input")))
                .containsExactly("header", "k + 1", "", "7");
    }

    @Test
    void aMissingClassNamedLikeTheModelsFileIsAMissingClass() {
        assertThatThrownBy(() -> run(Moml.under(Moml.SDF).actor("A", "m")))
                .hasMessageContaining("unknown class m")
                .hasMessageNotContaining("nearest");
        assertThatThrownBy(() -> run(Moml.under(Moml.SDF).actor("A", "com.acme.Pump")))
                .hasMessageContaining("port it to dev.rewind.model.Actor");
    }
}
