package dev.rewind.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.cli.Main;
import dev.rewind.cli.internal.Workspace;
import dev.rewind.engine.Progress;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
    private record Moment(double seconds, double time, long committedEvents, long rolledBackEvents)
            implements Progress {}

    private static String progress(boolean isTerminal, double seconds) {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        ProgressLine line = new ProgressLine(new PrintStream(shown), isTerminal, 200);
        line.accept(new Moment(seconds, 50, 1234, 5));
        line.erase();
        return shown.toString();
    }

    @Test
    void progressShowsOnlyOnATerminalAndInALongRunAndIsErased() {
        assertThat(progress(true, 2)).matches("\r2 s  time 50.0+ \\(25%\\)  1,234 events  5 rolled back\r {52,}\r");
        assertThat(progress(true, 0.5)).isEmpty();
        assertThat(progress(false, 2)).isEmpty();
    }

    /** It sends SIGTERM, which takes the same path as Ctrl-C: a build in the background inherits a deaf ear to SIGINT. */
    @Test
    @Timeout(120)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "there, a process can only be killed")
    void aSignalStopsAnEndlessRunAtACommittedTimeAndTheOutputsAreWritten(@TempDir Path folder) throws Exception {
        Workspace here = new Workspace(folder);
        here.shop("<entity name='Show' class='ptolemy.actor.lib.gui.Display'/><link port='Show.input' relation='b'/>");
        String command =
                "run Shop.xml --seed 1 --until 1e8 --threads 2 --stress 1 --trace a.csv --report a.html --stats a.json";
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile());
        builder.command().addAll(List.of(command.split(" ")));
        Process process = builder.start();
        try {
            while (Files.size(folder.resolve("out.txt")) < 500) {
                assertThat(process.waitFor(20, TimeUnit.MILLISECONDS))
                        .as(here.read("err.txt"))
                        .isFalse();
            }
            process.destroy();
            process.waitFor();
        } finally {
            process.destroyForcibly();
        }
        assertThat(here.read("err.txt"))
                .contains("interrupted", "the results hold up to time")
                .doesNotContain("\r", "\tat ");
        assertThat(here.read("a.json")).contains("\"stopReason\": \"interrupted\"");
        assertThat(here.read("a.html")).contains("The run was interrupted", "Time in the shop");
        String trace = here.read("a.csv");
        assertThat(trace).endsWith("\n").contains("Stay.output");
        String last = trace.lines().reduce((earlier, later) -> later).orElseThrow();
        double reached = Double.parseDouble(last.substring(0, last.indexOf(',')));
        assertThat(here.rewind(0, "run Shop.xml --seed 1 --engine sequential --trace b.csv --until " + (reached + 1)))
                .startsWith(here.read("out.txt"));
        assertThat(here.read("b.csv")).startsWith(trace);
    }
}
