package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.model.Sample;
import dev.rewind.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateMachineTest {
    private static final String MODAL = "ptolemy.domains.modal.";
    private static final String PORTS = Moml.port("in", "input") + Moml.port("out", "output");

    private static String state(String name, String... settings) {
        return "<entity name='" + name + "' class='" + MODAL + "kernel.State'>" + Moml.properties(settings)
                + "</entity>";
    }

    private static String arc(String from, String to, String guard, String... settings) {
        String name = from + to + Math.abs(guard.hashCode());
        return "<relation name='" + name + "' class='" + MODAL + "kernel.Transition'>"
                + Moml.properties("guardExpression=" + guard) + Moml.properties(settings) + "</relation><link port='"
                + from + ".outgoingPort' relation='" + name + "'/><link port='" + to + ".incomingPort' relation='"
                + name + "'/>";
    }

    private static String refinement(String name, Moml inside) {
        return "<entity name='" + name + "' class='" + MODAL + "modal.Refinement'>" + inside.body() + "</entity>";
    }

    private static Moml modal(Moml model, String controller, String... refinements) {
        return model.actor(
                        "F",
                        MODAL + "modal.ModalModel",
                        PORTS,
                        "<entity name='_Controller'>" + controller + "</entity>" + String.join("", refinements))
                .watch("F.out");
    }

    private static Moml machine(Moml model, String graph) {
        return model.actor("F", MODAL + "kernel.FSMActor", PORTS, graph).watch("F.out");
    }

    private static Moml counting(String director, String... settings) {
        return Moml.under(director, settings).actor("N", "Ramp").wire("N.output F.in");
    }

    @ParameterizedTest
    @ValueSource(strings = {Moml.SDF, Moml.SR, Moml.DDF})
    void aMachineTakesOneTransitionInEachIterationAndKeepsItsVariables(String director) {
        String graph = Moml.properties("sum=0")
                + state("a")
                + state("b")
                + arc("a", "b", "in % 2 == 0", "setActions=sum = sum + in; sum = sum + 1")
                + arc("b", "a", "true", "outputActions=out = in_isPresent ? sum : -1");
        assertThat(machine(counting(director, "iterations=20"), graph)
                        .runEverywhere()
                        .values())
                .startsWith("1", "4");
    }

    @Test
    void twoEnabledTransitionsAreAnErrorAndADefaultOneYields() {
        String two = state("a") + arc("a", "a", "in >= 0", "outputActions=out = 1");
        assertThat(machine(counting(Moml.SDF, "iterations=2"), two + arc("a", "a", "true"))
                        .failure())
                .contains(".M.F.a", "more than one of its transitions");
        assertThat(machine(
                                counting(Moml.SDF, "iterations=2"),
                                two + arc("a", "a", "true", "defaultTransition=true", "outputActions=out = 2"))
                        .run()
                        .values())
                .containsExactly("1", "1");
    }

    @Test
    void anAbsentInputIsNilInVersion8KeptInItsOldFamilyAndUndefinedIn11() {
        Function<String, Moml> model = family -> Moml.under(Moml.SR, "iterations=2")
                .actor("S", "lib.Sequence", "values={5}")
                .wire("S.output F.in")
                .actor(
                        "F",
                        family + "kernel.FSMActor",
                        PORTS,
                        state("a") + arc("a", "a", "in != 1", "outputActions=out = in"))
                .watch("F.out");
        assertThat(model.apply(MODAL).run().values()).containsExactly("5", "nil");
        assertThat(model.apply("ptolemy.domains.fsm.").run().values()).containsExactly("5", "5");
        assertThat(model.apply(MODAL).eleven().run().values()).containsExactly("5");
    }

    private static Moml pausedClock(String... back) {
        Moml clock = Moml.under(Moml.DE)
                .actor("C", "actor.lib.DiscreteClock")
                .actor("N", "Ramp")
                .wire("C.output N.trigger", "N.output out");
        return modal(
                Moml.under(Moml.DE, "stopTime=6")
                        .actor("T", "actor.lib.DiscreteClock", "period=10", "offsets={1.25, 3.5}", "values={1, 1}")
                        .wire("T.output F.in"),
                state("on", "refinementName=R")
                        + state("off")
                        + arc("on", "off", "in_isPresent")
                        + arc("off", "on", "in_isPresent", back),
                refinement("R", clock));
    }

    @Test
    void timeStandsStillInARefinementUnlessItIsReset() {
        List<String> resumed = List.of("0@0.0", "1@1.0", "2@4.25", "3@5.25");
        List<String> restarted = List.of("0@0.0", "1@1.0", "0@3.5", "1@4.5", "2@5.5");
        assertThat(pausedClock().runEverywhere().events()).isEqualTo(resumed);
        assertThat(pausedClock("reset=true").runEverywhere().events()).isEqualTo(restarted);
        assertThat(pausedClock("history=true").eleven().runEverywhere().events())
                .isEqualTo(resumed);
        assertThat(pausedClock().eleven().runEverywhere().events()).isEqualTo(restarted);
    }

    @Test
    void aPreemptiveTransitionKeepsTheRefinementFromFiring() {
        Moml ramp = Moml.under(Moml.SDF).actor("N", "Ramp").wire("N.output out");
        assertThat(modal(
                                counting(Moml.SDF, "iterations=3"),
                                state("a", "refinementName=R")
                                        + arc("a", "a", "in == 1", "preemptive=true", "outputActions=out = 9"),
                                refinement("R", ramp))
                        .runEverywhere()
                        .values())
                .containsExactly("0", "9", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out >= 1.0", "out == 1.0"})
    void aGuardOfAHybridSystemIsLocatedWithinTheTolerance(String guard) {
        Moml growth = Moml.under(Moml.CONTINUOUS)
                .actor("X", "continuous.lib.Integrator", "initialState=0.5")
                .wire("X.state X.derivative out");
        Moml.Trace trace = modal(
                        Moml.under(Moml.CONTINUOUS, "stopTime=2"),
                        state("grow", "refinementName=R") + state("end") + arc("grow", "end", guard),
                        refinement("R", growth))
                .runEverywhere();
        Sample last = trace.samples().get(trace.samples().size() - 1);
        assertThat(last.value().doubleValue()).isCloseTo(1, within(1e-4));
        assertThat(last.x()).isCloseTo(Math.log(2), within(1e-3));
    }

    @Test
    void aTimeoutNeedsNoInputAndImmediateTransitionsFollowAtOnce() {
        String graph = state("a")
                + state("b")
                + state("c", "isFinalState=true")
                + arc("a", "b", "timeout(1.5)", "outputActions=out = 1")
                + arc("b", "c", "true", "immediate=true", "outputActions=out = 2");
        assertThat(modal(Moml.under(Moml.DE).eleven(), graph).runEverywhere().events())
                .containsExactly("2@1.5");
    }

    @Test
    void aTimeoutThatGrowsPastItsRequestIsFoundWithinTheRetriedSteps() {
        // x = e^(10 t) / 1000 needs steps of some milliseconds at t = 1, and the timeout moves by far less than one.
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=1.1")
                .eleven()
                .actor("X", "continuous.lib.Integrator", "initialState=0.001")
                .actor("G", "Scale", "factor=10")
                .wire("X.state G.input F.in")
                .wire("G.output X.derivative");
        String graph = state("a") + state("b") + arc("a", "b", "timeout(1 + in * 1e-6)", "outputActions=out = 1");
        double due = 1 + Math.exp(10) * 1e-9;
        assertThat(modal(model, graph).runEverywhere().samples())
                .singleElement()
                .satisfies(sample -> assertThat(sample.x()).isBetween(due - 1e-7, due + 1e-4));
    }

    @Test
    void probabilitiesShareOneDraw() {
        String graph = state("a")
                + arc("a", "a", "probability(0.25)", "outputActions=out = 1")
                + arc("a", "a", "probability(0.75)", "outputActions=out = 0");
        double[] draws = machine(Moml.under(Moml.SDF, "iterations=1000").eleven(), graph)
                .runEverywhere()
                .doubles();
        assertThat(draws).hasSize(1000);
        assertThat(DoubleStream.of(draws).sum()).isBetween(200.0, 300.0);
    }

    @Test
    void anErrorOrTheEndOfARefinementTakesItsTransition() {
        Moml failing = Moml.under(Moml.SDF)
                .actor("B", "Const", "value=true")
                .actor("T", "ThrowException", "message=Oh")
                .wire("B.output T.input");
        String after = state("a", "refinementName=R") + state("b") + arc("b", "b", "true", "outputActions=out = \"b\"");
        assertThat(modal(
                                counting(Moml.SR, "iterations=2").eleven(),
                                after
                                        + arc(
                                                "a",
                                                "b",
                                                "true",
                                                "error=true",
                                                "outputActions=out = errorMessage.substring(0, 2)"),
                                refinement("R", failing))
                        .runEverywhere()
                        .values())
                .containsExactly("\"Oh\"", "\"b\"");
        Moml brief = Moml.under(Moml.SDF, "iterations=2")
                .actor("C", "Const", "value=\"a\"")
                .wire("C.output out");
        assertThat(modal(
                                counting(Moml.SR, "iterations=3").eleven(),
                                after + arc("a", "b", "true", "termination=true"),
                                refinement("R", brief))
                        .runEverywhere()
                        .values())
                .containsExactly("\"a\"", "\"a\"", "\"b\"");
    }

    @Test
    void aModalModelInALoopSendsWhatDoesNotDependOnItsUnknownInput() {
        Moml loop = modal(
                        Moml.under(Moml.SR, "iterations=2"),
                        state("a")
                                + state("b")
                                + arc("a", "b", "true", "outputActions=out = 7")
                                + arc("b", "a", "in_isPresent"))
                .actor("G", "Scale")
                .wire("F.in G.output")
                .xml("<link port='G.input' relation='r0'/>");
        assertThat(loop.runEverywhere().values()).containsExactly("7");
    }

    @Test
    void theReportShowsWhichStateWasCurrentWhen(@TempDir Path folder) throws IOException {
        Report.run(pausedClock().savedAs(folder.resolve("m.xml")), Engine.stressed(2, 1), folder.resolve("r.html"));
        assertThat(Files.readString(folder.resolve("r.html")))
                .contains(
                        "States of F",
                        "on: 0 to 1.25",
                        "off: 1.25 to 3.5",
                        "as Ptolemy II 8.0.1",
                        "class=\"transition\"");
    }
}
