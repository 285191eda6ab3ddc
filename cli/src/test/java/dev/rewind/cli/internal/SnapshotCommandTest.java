package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.cluster.Cluster;
import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.ModelRun;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are killed, signalled, resumed and questioned, against runs that never stopped. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class SnapshotCommandTest {
    /** Files of the format's first version. They are never written again: every later Rewind has to read them. */
    private static final Path FIRST_VERSION = Path.of("src/test/resources/snapshots");

    @TempDir
    Path folder;

    /** A word with a dot and a letter after it names a file in the folder. */
    private Ran rewind(String line) {
        return Ran.rewind(Stream.of(line.split(" "))
                .skip(1)
                .map(word ->
                        word.matches("\\w+\\.[a-z.]+") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new));
    }

    private String succeeds(String line) {
        Ran ran = rewind(line);
        assertThat(ran.exit()).as(ran.err()).isZero();
        return ran.out();
    }

    private void copy(String... names) throws IOException {
        for (String name : names) {
            Files.copy(FIRST_VERSION.resolve(name), folder.resolve(name));
        }
    }

    /** Waits until a running command has written some snapshots, or has ended. */
    private void awaitSnapshots(Process process, String name, int count) throws Exception {
        Set<Object> versions = new HashSet<>();
        Path file = folder.resolve(name);
        while (process.isAlive() && versions.size() <= count) {
            versions.add(Files.exists(file) ? Files.getLastModifiedTime(file) : "none");
            Thread.sleep(2);
        }
    }

    @Test
    void pholdThatIsKilledAtRandomMomentsEndsWithTheDigestOfAWholeRun() throws Exception {
        String model = "rewind phold --processes 200 --work 300 --end 150";
        String job = model + " --snapshot run.snap --every 10ms --resume run.snap --threads ";
        Random random = new Random(1);
        try (Jvms jvms = new Jvms()) {
            for (int life = 1; life <= 3; life++) {
                Process process = jvms.start(folder, job + life);
                awaitSnapshots(process, "run.snap", 2);
                Thread.sleep(random.nextInt(30));
                assertThat(process.destroyForcibly().waitFor())
                        .as("it was still running")
                        .isNotZero();
            }
        }
        assertThat(succeeds(model + " --resume run.snap")).isEqualTo(succeeds(model));
    }

    @Test
    void aModelThatIsTerminatedAndResumedGivesTheOutputTraceReportAndFilesOfAWholeRun() throws Exception {
        new Workspace(folder).shop("""
                        <entity name="Show" class="ptolemy.actor.lib.gui.Display"/><link port="Show.input" relation="e"/>
                        <entity name="Log" class="ptolemy.actor.lib.io.LineWriter">
                          <property name="fileName" value="log.txt"/><property name="append" value="true"/>
                        </entity>
                        <entity name="Text" class="ptolemy.actor.lib.Expression">
                          <property name="expression" value="&quot;at &quot; + x"/>
                          <port name="x"><property name="input"/></port>
                        </entity>
                        <link port="Text.x" relation="e"/>
                        <relation name="t"/><link port="Text.output" relation="t"/><link port="Log.input" relation="t"/>""");
        Path log = Files.writeString(folder.resolve("log.txt"), "first line\n");
        String line = "rewind run Shop.xml --until 12000 --trace trace.csv --report report.html";
        String output = succeeds(line + " --seed 4 --engine sequential");
        List<String> whole = results();
        Files.writeString(log, "first line\n");

        String before;
        try (Jvms jvms = new Jvms()) {
            Process process = jvms.start(folder, line + " --seed 4 --snapshot shop.snap --every 20ms");
            // The run cannot end while its output is not read, as that is more than a pipe holds.
            awaitSnapshots(process, "shop.snap", 1);
            process.toHandle().destroy();
            before = Jvms.finish(process);
        }
        assertThat(before).contains("interrupted", "go on with --resume shop.snap");
        String after = succeeds(line + " --resume shop.snap --threads 2");
        assertThat(before.substring(0, before.indexOf("interrupted")) + after).isEqualTo(output);
        assertThat(results()).isEqualTo(whole);

        assertThat(rewind(line + " --resume shop.snap --set Arrive.meanTime=2").err())
                .contains("the setting of Arrive.meanTime was not given, and is now 2");
        assertThat(results()).as("a refusal leaves the files alone").isEqualTo(whole);
    }

    /** Of the report, the digest and the plots: the rest tells how the engine ran. */
    private List<String> results() throws IOException {
        String report = Files.readString(folder.resolve("report.html"));
        List<String> plots = Pattern.compile("(?s)digest \\w{16}|<figure class=\"card (plot|listing)\".*?</figure>")
                .matcher(report)
                .results()
                .map(MatchResult::group)
                .filter(part -> part.matches("(?s)digest.*|.*(Customers|Time in the shop|Show).*"))
                .toList();
        assertThat(plots).hasSize(4);
        return List.of(
                Files.readString(folder.resolve("trace.csv")),
                Files.readString(folder.resolve("log.txt")),
                String.join("\n", plots));
    }

    @Test
    void aRunOutlivesTheNodesThatAreKilledWithTheSequentialDigestAndOutput() throws Exception {
        Path file = Jvms.queue(folder);
        List<String> whole = new ArrayList<>();
        long digest = Model.at(file)
                .onOutput(whole::add)
                .seed(1)
                .until(150)
                .onToken(token -> whole.add(token.toString()))
                .run(Engine.sequential())
                .digest();
        List<ProcessHandle> before = ProcessHandle.current().children().toList();
        try (Cluster cluster = Cluster.local(3)) {
            List<ProcessHandle> nodes = ProcessHandle.current()
                    .children()
                    .filter(child -> !before.contains(child))
                    .toList();
            List<String> heard = new ArrayList<>();
            Model model = Model.at(file).onOutput(heard::add).seed(1).until(150).onToken(token -> {
                heard.add(token.toString());
                if (heard.size() >= whole.size() / 4) {
                    nodes.get(0).destroyForcibly();
                    nodes.get(0).onExit().join();
                }
            });
            ModelRun run = cluster.run(
                    model, Engine.optimistic(1).snapshotTo(folder.resolve("queue.snap"), Duration.ofMillis(50)));
            assertThat(run.result().summary()).contains("(2 nodes)");
            assertThat(run.digest()).isEqualTo(digest);
            assertThat(heard).isEqualTo(whole);
        }
    }

    @Test
    void filesOfTheFirstVersionResumeAndAChangedClassIsRefusedByItsField() throws IOException {
        copy("phold.snapshot", "Shop.xml", "Shop.snapshot", "Depot.java", "Depot.snapshot");
        String phold = "rewind phold --processes 16 --end 20";
        assertThat(succeeds(phold + " --resume phold.snapshot")).isEqualTo(succeeds(phold));
        String shop = "rewind run Shop.xml --until 60 --trace -";
        assertThat(succeeds(shop + " --resume Shop.snapshot")).isEqualTo(succeeds(shop + " --seed 1"));
        String whole = succeeds("rewind run Depot.java 80");
        assertThat(succeeds("rewind run --resume Depot.snapshot Depot.java 80")).isEqualTo(whole);
        assertThat(succeeds("rewind why Depot.snapshot --process depot[1] --time 50 --program Depot.java"))
                .contains("depot[1] handled", "Depot.stamps[\"stamp ");

        Path source = folder.resolve("Depot.java");
        Files.writeString(source, Files.readString(source).replace("long mark;", "long mark; int spare;"));
        Ran changed = rewind("rewind run --resume Depot.snapshot Depot.java 80");
        assertThat(changed.exit()).isOne();
        assertThat(changed.err()).contains("the model now has Depot.spare");
    }

    @Test
    void theJdksComparatorsWrappersAndValuesThatEventsMakeComeThroughASnapshot() throws IOException {
        copy("Toolbox.java", "Toolbox.snapshot");
        String whole = succeeds("rewind run Toolbox.java 9");
        assertThat(whole).hasLineCount(8);
        succeeds("rewind run --snapshot today.snapshot Toolbox.java 4");
        assertThat(succeeds("rewind run --resume today.snapshot Toolbox.java 9"))
                .isEqualTo(whole);
        assertThat(succeeds("rewind run --resume Toolbox.snapshot Toolbox.java 9"))
                .isEqualTo(whole);
    }

    /** A clock's ticks become functions and fixed-point numbers, wait in a delay, and are used after it. */
    private void delayedTokens(String use) throws IOException {
        Files.writeString(folder.resolve("Late.xml"), """
                <entity name="Late" class="ptolemy.actor.TypedCompositeActor">
                  <property name="Director" class="ptolemy.domains.de.kernel.DEDirector"/>
                  <entity name="Tick" class="ptolemy.actor.lib.DiscreteClock"><property name="period" value="1"/></entity>
                  <entity name="Few" class="ptolemy.actor.lib.Ramp"><property name="firingCountLimit" value="2"/></entity>
                  <entity name="Count" class="ptolemy.actor.lib.Ramp"/>
                  <entity name="Make" class="ptolemy.actor.lib.Expression">
                    <property name="expression" value="{f = function(x:int) {10, 11, 12, 13}(x + n), g = fix(0.5, 8, 2)}"/>
                    <port name="n"><property name="input"/></port>
                  </entity>
                  <entity name="Wait" class="ptolemy.domains.de.lib.TimedDelay"><property name="delay" value="3.5"/></entity>
                  <entity name="Use" class="ptolemy.actor.lib.Expression">
                    <property name="expression" value="%s"/><port name="r"><property name="input"/></port>
                  </entity>
                  <entity name="Sink" class="ptolemy.actor.lib.Discard"/>
                  <relation name="a"/><link port="Tick.output" relation="a"/>
                  <link port="Few.trigger" relation="a"/><link port="Count.trigger" relation="a"/>
                  <relation name="b"/><link port="Count.output" relation="b"/><link port="Make.n" relation="b"/>
                  <relation name="c"/><link port="Make.output" relation="c"/><link port="Wait.input" relation="c"/>
                  <relation name="d"/><link port="Wait.output" relation="d"/><link port="Use.r" relation="d"/>
                  <relation name="e"/><link port="Use.output" relation="e"/><link port="Sink.input" relation="e"/>
                  <relation name="f"/><link port="Few.output" relation="f"/><link port="Sink.input" relation="f"/>
                </entity>""".formatted(use));
    }

    @Test
    void functionsFixedPointNumbersAndRetiredActorsComeThroughASnapshot() throws IOException {
        delayedTokens("(r.f)(0)");
        String line = "rewind run Late.xml --trace - --until ";
        succeeds(line + "3 --snapshot late.snap");
        assertThat(succeeds(line + "7 --resume late.snap"))
                .contains("6.5,Use.output,0,int,13")
                .isEqualTo(succeeds(line + "7"));
    }

    @Test
    void aFaultInAModelIsFollowedByTheEventsThatLedToIt() throws IOException {
        delayedTokens("(r.f)(1)");
        Ran ran = rewind("rewind run Late.xml --until 9 --engine sequential");
        assertThat(ran.exit()).isOne();
        assertThat(ran.err())
                .containsSubsequence(
                        "error: .Late.Use: the index 4",
                        "The events that led to it:",
                        "at time 3.0, .Late.Make handled 3 from .Late.Count",
                        "at time 6.5, .Late.Use handled {f = ",
                        "from .Late.Wait");
    }

    @Test
    void theManualsCommandsPrintWhatItShows() throws IOException {
        new Workspace(folder).shop("");
        succeeds(Jvms.command("snapshots.md", "rewind run Shop.xml --seed"));
        succeeds(Jvms.command("snapshots.md", "rewind run Shop.xml --resume"));
        assertThat(succeeds(Jvms.command("snapshots.md", "rewind why")))
                .endsWith(Jvms.block("snapshots.md", "text", "at time"));
    }

    @Test
    void noEventIsExplainedThatLiesBeyondTheModelsEnd() throws IOException {
        copy("Shop.xml", "Depot.java", "Depot.snapshot");
        succeeds("rewind run Shop.xml --seed 1 --until 100 --snapshot shop.snapshot");
        String shop = "rewind why shop.snapshot --process Till --time ";
        assertThat(succeeds(shop + 5000)).contains("at time 479.").isEqualTo(succeeds(shop + 480));
        succeeds("rewind run --snapshot depot.snapshot Depot.java 30");
        String depot = "rewind why depot.snapshot --program Depot.java --process depot[1] --time ";
        assertThat(succeeds(depot + 5000)).isEqualTo(succeeds(depot + 30));
    }

    @Test
    void theTutorialsOfficeResumesAfterItsWarmUpAndIsExplainedByItsActivities() throws IOException {
        Files.writeString(folder.resolve("Office.java"), Jvms.block("tutorial.md", "java", "Statistics.reset"));
        String job = "rewind run --snapshot office.snapshot --resume office.snapshot Office.java";
        String whole = succeeds(job);
        assertThat(succeeds(job)).contains("clerks.wait").isEqualTo(whole);
        for (int time : new int[] {300, 9000}) {
            assertThat(succeeds("rewind why office.snapshot --program Office.java --process office --time " + time))
                    .containsPattern(
                            "at time " + (time / 10 - 1) + "\\d\\.\\d+, office handled (run|activity \\d+) from office")
                    .doesNotContain("Routine", "youngest");
        }
    }

    @Test
    void aFileThatClaimsMoreThanASmallHeapIsRefusedInThatHeap() throws Exception {
        byte[] whole = Files.readAllBytes(FIRST_VERSION.resolve("phold.snapshot"));
        int start = 12;
        int head = 17;
        int second = start + head + ByteBuffer.wrap(whole).getInt(start + head - 4) + 4;
        int end = second + head + ByteBuffer.wrap(whole).getInt(second + head - 4);
        ByteBuffer swollen = ByteBuffer.wrap(whole.clone()).putInt(second + head - 8, 1 << 30);
        CRC32C checksum = new CRC32C();
        checksum.update(swollen.array(), second, end - second);
        Map<String, ByteBuffer> files = Map.of(
                "block 2 has 1024 MB", swollen.putInt(end, (int) checksum.getValue()),
                "it is cut short", ByteBuffer.wrap(whole.clone()).putInt(second + head - 4, Integer.MAX_VALUE));
        String command = "java -Xmx64m dev.rewind.cli.Main phold --processes 16 --end 20 --resume bad.snapshot";
        try (Jvms jvms = new Jvms()) {
            for (var file : files.entrySet()) {
                Files.write(folder.resolve("bad.snapshot"), file.getValue().array());
                assertThat(Jvms.finish(jvms.start(folder, command)))
                        .contains("[snapshot]", file.getKey())
                        .endsWith("exit 1")
                        .hasLineCount(2);
            }
        }
    }

    @Test
    void mistakesGetAnErrorThatSaysWhatToDo() throws IOException {
        copy("phold.snapshot");
        Files.writeString(folder.resolve("notes.txt"), "not a snapshot");
        Map.of(
                        "phold --every 1s", "2 --every needs --snapshot",
                        "phold --snapshot a.snap --every soon", "2 not a duration",
                        "phold --snapshot a.snap --stats a.snap", "2 two options write to",
                        "phold --resume missing.snap", "1 there is no such file",
                        "phold --resume notes.txt", "1 it is not a snapshot",
                        "phold --resume phold.snapshot", "1 the number of processes was 16, and is now 1024",
                        "phold --processes 16 --remote 0.5 --resume phold.snapshot", "1 Phold$Settings.remote",
                        "phold --processes 16 --resume phold.snapshot --trace t.csv", "1 did not keep a trace",
                        "why phold.snapshot --process nobody --time 1", "1 The first is phold[0]")
                .forEach((line, expected) -> {
                    Ran ran = rewind("rewind " + line);
                    assertThat(ran.exit() + " ").as(line).isEqualTo(expected.substring(0, 2));
                    assertThat(ran.err()).contains(expected.substring(2)).doesNotContain("\tat ");
                });
    }
}
