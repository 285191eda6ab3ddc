package dev.rewind.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
    private static final String READER = """
            <entity name="Reader" class="ptolemy.actor.TypedCompositeActor">
              <property name="D" class="ptolemy.domains.sdf.kernel.SDFDirector"><property name="iterations" value="1"/></property>
              <entity name="Read" class="ptolemy.actor.lib.DoubleReader"><property name="sourceURL" value="data.txt"/></entity>
              <entity name="Scale" class="ptolemy.actor.lib.Scale"/>
              <entity name="Show" class="ptolemy.actor.lib.gui.Display"/>
              <relation name="r"/><link port="Read.output" relation="r"/><link port="Scale.input" relation="r"/>
              <relation name="s"/><link port="Scale.output" relation="s"/><link port="Show.input" relation="s"/>
            </entity>""";

    /** The first run of {@link #reader}, as the first release keeps it. */
    private static final String STORED = """
            rewind-sweep 1 c78f328b7403b49de4aaca9500e94895 5 b107bc56dbf5734bdc3ef3dca11b7b95
            99fc1401c26557935aa333df618fdfe3  9a1c1fbe2f36f1cf true 4 Show.count 1.0 Show.last 14.0 Show.mean 14.0 events 1.0 data.txt 3d5f0fd838606f1f7c5b2a7cf3cfaa32 e30e8462925ea79dcb0cc16a677b66ba
            """;

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    private Path resume() {
        return folder.resolve("out.csv.resume");
    }

    private Sweep reader(String data) throws IOException {
        Files.writeString(folder.resolve("data.txt"), data);
        return Sweep.of(Model.at(Files.writeString(folder.resolve("Reader.xml"), READER)))
                .vary("Scale.factor", 2, 3)
                .threads(1)
                .onWarning(notices::add)
                .output(folder.resolve("out.csv"));
    }

    private Sweep draws(List<Integer> made) {
        return Sweep.of(trial -> {
                    made.add(trial.replication());
                    return Map.of("x", new SplittableRandom(trial.seed()).nextDouble());
                })
                .replications(40)
                .onWarning(notices::add)
                .output(folder.resolve("out.csv"));
    }

    @Test
    void anInterruptedSweepRepeatsNoFinishedRunAndGivesTheSameFile() throws Exception {
        List<Integer> finished = new ArrayList<>();
        assertThatThrownBy(draws(new CopyOnWriteArrayList<>()).onRun(run -> {
                    finished.add(run.trial().replication());
                    if (finished.size() == 15) {
                        Thread.currentThread().interrupt();
                    }
                })::run)
                .isInstanceOf(InterruptedException.class);
        assertThat(folder.resolve("out.csv")).doesNotExist();

        List<Integer> made = new CopyOnWriteArrayList<>();
        long seed = draws(made).run().seed();
        assertThat(made).hasSize(25).doesNotContainAnyElementsOf(finished);
        assertThat(resume()).doesNotExist();
        String resumed = Files.readString(folder.resolve("out.csv"));
        draws(made).seed(seed).run();
        assertThat(folder.resolve("out.csv")).hasContent(resumed);
    }

    @Test
    void aStoredFileOfVersionOneResumesEvenWithALineCutShort() throws Exception {
        Files.writeString(resume(), STORED + STORED.lines().toList().get(1).substring(0, 50));
        SweepResult result = reader("7").run();
        assertThat(notices).containsExactly("resuming: 1 of 2 runs had finished");
        assertThat(result.seed()).isEqualTo(5);
        assertThat(result.runs())
                .extracting(run -> run.measures().get("Show.last"))
                .containsExactly(14.0, 21.0);
    }

    @Test
    void aRunWhoseDataHasChangedIsMadeAgain() throws Exception {
        Files.writeString(resume(), STORED);
        assertThat(reader("8").run().runs())
                .extracting(run -> run.measures().get("Show.last"))
                .containsExactly(16.0, 24.0);
    }

    @Test
    void aRunThatFailedForWantOfAFileIsMadeAgainOnceItIsThere() throws Exception {
        Sweep starved = reader("7").onRun(run -> Thread.currentThread().interrupt());
        Files.delete(folder.resolve("data.txt"));
        assertThatThrownBy(starved::run).isInstanceOf(InterruptedException.class);
        assertThat(resume()).content().contains("cannot+read");
        assertThat(reader("7").run().runs()).allMatch(run -> run.error().isEmpty());
    }

    @Test
    void theFileOfAnotherSweepOrVersionIsRefusedAndKept() throws Exception {
        Files.writeString(resume(), STORED);
        assertThatThrownBy(reader("7").seed(6)::run).hasMessageContaining("another model, code, settings or seed");
        Sweep edited = reader("7");
        Files.writeString(folder.resolve("Reader.xml"), READER.replace("value=\"1\"", "value=\"2\""));
        assertThatThrownBy(edited::run).hasMessageContaining("another model");
        assertThat(resume()).hasContent(STORED);
        Files.writeString(resume(), "rewind-sweep 2 x\n");
        assertThatThrownBy(reader("7")::run).hasMessageContaining("not a resume file of this version");
        assertThat(resume()).hasContent("rewind-sweep 2 x\n");
    }
}
