package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.rewind.cluster.Cluster;
import dev.rewind.cluster.Program;
import dev.rewind.engine.Engine;
import dev.rewind.examples.Phold;
import dev.rewind.experiments.Experiment;
import dev.rewind.experiments.Sweep;
import dev.rewind.experiments.SweepResult;
import dev.rewind.experiments.Trial;
import dev.rewind.model.Model;
import dev.rewind.model.ModelRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Nodes in JVMs of their own, against one thread of this one. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
public class LocalClusterTest {
    private static Cluster three;

    @TempDir
    Path folder;

    public static final class Tokens implements Program<Long> {
        @Override
        public Long run(Engine engine, List<String> arguments) {
            Phold.Settings settings = new Phold.Settings(Integer.parseInt(arguments.get(0)), 4, 0.5, 0.1, 0);
            return Phold.run(settings, engine, 20).digest();
        }
    }

    /** Says in which process it ran. In the one that is to be stuck, it never ends. */
    public static final class Stuck implements Experiment {
        @Override
        public Map<String, Double> run(Trial trial) {
            while (ProcessHandle.current().pid() == trial.number("stuck")) {
                LockSupport.park();
            }
            LockSupport.parkNanos(20_000_000);
            return Map.of("process", (double) ProcessHandle.current().pid());
        }
    }

    @BeforeAll
    static void start() throws Exception {
        three = Cluster.local(3);
    }

    @AfterAll
    static void end() {
        three.close();
    }

    private static Sweep stuck(long process) {
        return Sweep.of(new Stuck()).vary("stuck", process).replications(60).threads(1);
    }

    private Model queue(List<Object> heard) throws IOException {
        return Model.at(Jvms.queue(folder))
                .seed(1)
                .onOutput(heard::add)
                .onSample(heard::add)
                .onToken(heard::add);
    }

    @Test
    void aProgramGivesTheSequentialDigestOnThreeNodes() throws IOException {
        long expected = new Tokens().run(Engine.sequential(), List.of("64"));
        assertThat(three.run(new Tokens(), Engine.optimistic(1), "64")).isEqualTo(expected);
        assertThat(three.run(new Tokens(), Engine.stressed(2, 1), "64")).isEqualTo(expected);
        assertThat(Files.readString(Path.of("src/test/java/dev/rewind/cli/internal/LocalClusterTest.java")))
                .contains(Jvms.block("cluster.md", "java", "class Tokens").indent(4));
    }

    @Test
    void aModelGivesTheSequentialDigestOutputAndTraceOnThreeNodes() throws IOException {
        List<Object> expected = new ArrayList<>();
        long digest = queue(expected).until(60).run(Engine.sequential()).digest();
        for (Engine engine : List.of(Engine.optimistic(1), Engine.stressed(1, 1))) {
            List<Object> heard = new ArrayList<>();
            ModelRun run = three.run(queue(heard).until(60), engine);
            assertThat(run.result().summary()).endsWith("(3 nodes)");
            assertThat(run.digest()).isEqualTo(digest);
            assertThat(heard).isEqualTo(expected);
        }
    }

    @Test
    void compositesFunctionsAndEveryKindOfTokenRunAsOnOneNode() throws IOException {
        String record = "{a={input, 2.5}, c=input+1i, f=fix(0.5, 8, 4), m=[1, 2; 3, 4], n=nil, s=&quot;x&quot;+input}";
        StringBuilder model = new StringBuilder("""
                <entity name="Kinds" class="ptolemy.actor.TypedCompositeActor">
                <property name="D" class="ptolemy.domains.de.kernel.DEDirector"><property name="stopTime" value="9"/></property>
                <entity name="Clock" class="ptolemy.actor.lib.PoissonClock"/>
                <relation name="tick"/><link port="Clock.output" relation="tick"/>""");
        for (int i = 0; i < 6; i++) {
            model.append(
                    """
                    <entity name="Box#" class="ptolemy.actor.TypedCompositeActor">
                      <property name="D" class="ptolemy.domains.sdf.kernel.SDFDirector"/>
                      <port name="in"><property name="input"/></port><port name="out"><property name="output"/></port>
                      <entity name="Make" class="ptolemy.actor.lib.Expression">
                        <property name="expression" value="%s"/><port name="input"><property name="input"/></port>
                      </entity>
                      <relation name="a"/><link port="in" relation="a"/><link port="Make.input" relation="a"/>
                      <relation name="b"/><link port="out" relation="b"/><link port="Make.output" relation="b"/>
                    </entity>
                    <entity name="Show#" class="ptolemy.actor.lib.gui.Display"/><link port="Box#.in" relation="tick"/>
                    <relation name="r#"/><link port="Box#.out" relation="r#"/><link port="Show#.input" relation="r#"/>
                    """.formatted(i == 5 ? "function(x:int) x + input" : record).replace("#", "" + i));
        }
        Path file = Files.writeString(folder.resolve("Kinds.xml"), model + "</entity>");
        List<Object> expected = new ArrayList<>();
        Model.at(file).seed(1).onOutput(expected::add).onToken(expected::add).run(Engine.sequential());
        List<Object> heard = new ArrayList<>();
        three.run(Model.at(file).seed(1).onOutput(heard::add).onToken(heard::add), Engine.stressed(1, 2));
        assertThat(heard).isNotEmpty().isEqualTo(expected);
    }

    @Test
    void aFaultOnAnotherNodeReadsAsOnThisOne() throws IOException {
        Model model = queue(new ArrayList<>()).set("Since.expression", "1 / (time > 9 ? 0 : 1)");
        Throwable expected = catchThrowable(() -> model.run(Engine.sequential()));
        assertThat(expected).hasMessageContaining(".Queue.Since");
        assertThatThrownBy(() -> three.run(model, Engine.optimistic(1))).hasMessage(expected.getMessage());
    }

    @Test
    void aSweepUsesEveryNodeAndWritesTheSameFile() throws Exception {
        assertThat(three.run(stuck(0)).runs().stream()
                        .map(SweepResult.Run::measures)
                        .distinct())
                .hasSize(3);
        Sweep sweep = Sweep.of(Model.at(Jvms.queue(folder)))
                .vary("load", 0.5, -1)
                .replications(10)
                .seed(1);
        sweep.output(folder.resolve("alone.csv")).run();
        three.run(sweep.output(folder.resolve("spread.csv")));
        assertThat(folder.resolve("spread.csv")).hasSameBinaryContentAs(folder.resolve("alone.csv"));
    }

    @Test
    void aKilledNodeLosesNoRunOfASweepAndEndsASingleRunAfterATruePrefix() throws Exception {
        List<ProcessHandle> before = nodes();
        try (Cluster cluster = Cluster.local(3)) {
            List<ProcessHandle> own =
                    nodes().stream().filter(node -> !before.contains(node)).toList();
            assertThat(own).hasSize(2);
            List<String> warnings = new ArrayList<>();
            AtomicInteger made = new AtomicInteger();
            // When all the other runs are made, the node that is stuck has the last.
            SweepResult result =
                    cluster.run(stuck(own.get(0).pid()).onWarning(warnings::add).onRun(run -> {
                        if (made.incrementAndGet() == 59) {
                            own.get(0).destroyForcibly();
                        }
                    }));
            assertThat(result.runs()).hasSize(60).allMatch(run -> run.error().isEmpty());
            assertThat(warnings)
                    .singleElement()
                    .asString()
                    .contains("process " + own.get(0).pid(), "go to the other");

            List<Object> heard = new ArrayList<>();
            Model endless = queue(heard).until(1e8).onOutput(line -> {
                heard.add(line);
                if (heard.size() > 300) {
                    own.get(1).destroyForcibly();
                }
            });
            assertThatThrownBy(() -> cluster.run(endless, Engine.optimistic(1)))
                    .hasMessageContaining("(process " + own.get(1).pid() + ") has ended");
            List<Object> whole = new ArrayList<>();
            queue(whole).until(100 + heard.size()).run(Engine.sequential());
            assertThat(heard).hasSizeGreaterThan(300).isEqualTo(whole.subList(0, heard.size()));
        }
    }

    private static List<ProcessHandle> nodes() {
        return ProcessHandle.current().children().toList();
    }

    @Test
    void theManualsCommandsRunAndLeaveNoProcessBehind() throws Exception {
        Jvms.queue(folder);
        try (Jvms jvms = new Jvms()) {
            Process phold = jvms.start(folder, Jvms.command("cluster.md", "rewind phold"));
            Set<ProcessHandle> children = new HashSet<>();
            while (!phold.waitFor(100, TimeUnit.MILLISECONDS)) {
                phold.children().forEach(children::add);
            }
            long digest = Phold.run(new Phold.Settings(1024, 16, 0.25, 0.1, 0), Engine.sequential(), 20)
                    .digest();
            assertThat(Jvms.finish(phold))
                    .contains("%016x".formatted(digest), "(2 nodes)")
                    .endsWith("exit 0");
            assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        }
        Workspace here = new Workspace(folder);
        String printed =
                here.rewind(0, Jvms.command("experiments.md", "rewind sweep").replace("rewind ", ""));
        assertThat(printed).contains("load=0.7", "Stay.mean", "(95%, 20 runs)");
        assertThat(here.read("runs.csv")).hasLineCount(61);
        assertThat(here.read("means.csv"))
                .startsWith("load,measure,runs,mean,low,high,formatVersion\n0.3,Stay.count,20,");
        here.rewind(1, "sweep Queue.xml --vary load={-1} --output runs.csv");
        here.rewind(2, "sweep Queue.xml --vary load --output runs.csv");
        here.rewind(2, "run Queue.xml --engine sequential --nodes 2");
    }
}
