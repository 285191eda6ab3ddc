package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.cli.Main;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A run that exhausts its heap or its disk ends with a message, and leaves the files as they were. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it limits file sizes with ulimit")
class ExhaustionTest {
    @TempDir
    Path folder;

    @Test
    void aFullHeapEndsEveryThread() throws Exception {
        assertThat(fail("unlimited", "[time:1.0:time + 2000.0]", "--stats")).contains("MB is full", "-Xmx");
    }

    @Test
    void aFullDiskNamesTheFile() throws Exception {
        assertThat(fail("20", "time", "--trace")).contains("cannot write", "result");
    }

    private String fail(String blocks, String token, String option) throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        Files.writeString(work.resolve("result"), "earlier");
        Files.writeString(work.resolve("M.xml"), """
                <entity name="M" class="ptolemy.actor.TypedCompositeActor">
                  <property name="Director" class="ptolemy.domains.de.kernel.DEDirector"/>
                  <entity name="Tick" class="ptolemy.actor.lib.Clock"/>
                  <entity name="Make" class="ptolemy.actor.lib.Expression">
                    <property name="expression" value="%s"/><port name="in"><property name="input"/></port>
                  </entity>
                  <entity name="Hold" class="ptolemy.domains.de.lib.TimedDelay"><property name="delay" value="1e6"/></entity>
                  <relation name="a"/><link port="Tick.output" relation="a"/><link port="Make.in" relation="a"/>
                  <relation name="b"/><link port="Make.output" relation="b"/><link port="Hold.input" relation="b"/>
                </entity>""".formatted(token));
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", "ulimit -f " + blocks + "; exec \"$@\"", "sh")
                .directory(work.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.command()
                .addAll(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName()));
        builder.command().addAll(List.of("run", "M.xml", "--threads", "2", "--stress", "1", option, "result"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).isEqualTo(1);
        assertThat(work.resolve("result")).hasContent("earlier");
        try (Stream<Path> files = Files.list(work)) {
            assertThat(files).hasSize(2);
        }
        String errors = Files.readString(folder.resolve("errors"));
        assertThat(errors).doesNotContain("\tat ");
        return errors;
    }
}
