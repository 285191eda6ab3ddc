package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DirectorsTest {
    private static final String HOC = "ptolemy.actor.lib.hoc.";
    private static final String PORTS = Moml.port("in", "input") + Moml.port("out", "output");

    private static Moml scaling(String factor) {
        return Moml.under(Moml.SDF).actor("G", "Scale", "factor=" + factor).wire("in G.input", "G.output out");
    }

    private static String group(Moml inside) {
        return "<group>" + inside.body() + "</group>";
    }

    private static List<String> warnings(Moml model) {
        List<String> lines = new ArrayList<>();
        model.run(Engine.sequential(), settings -> settings.onWarning(lines::add));
        return lines;
    }

    @Test
    void aLoopUnderSrNeedsANonStrictActor() {
        Function<String, Moml> counter = delay -> Moml.under(Moml.SR, "iterations=3")
                .actor("D", delay, "initialValue=0")
                .expression("Next", "n + 1", "n")
                .wire("Next.output D.input")
                .watch("D.output Next.n");
        assertThat(counter.apply("NonStrictDelay").runEverywhere().values()).containsExactly("0", "1", "2");
        assertThat(counter.apply("Pre").eleven().failure()).contains("stays unknown");
    }

    @Test
    void anEnabledCompositeTicksOnlyWhenEnabled() {
        Moml model = Moml.under(Moml.SR, "iterations=3", "period=1")
                .actor("S", "lib.Sequence", "values={true, false, true}")
                .actor(
                        "E",
                        "ptolemy.domains.sr.lib.EnabledComposite",
                        PORTS,
                        group(new Moml().actor("N", "Ramp").wire("N.output out")))
                .wire("S.output E.enable")
                .watch("E.out");
        assertThat(model.runEverywhere().events()).containsExactly("0@0.0", "1@2.0");
    }

    @Test
    void aProcessThatWaitsHalfwayKeepsWhatItSentAndDoesNotSendItTwice() {
        // The commutator sends its first channel's token before it waits for the second, which is that token come back.
        Moml model = Moml.under(Moml.PN)
                .actor("N", "Ramp", "init=1", "firingCountLimit=2")
                .actor("C", "lib.Commutator")
                .actor("D", "DownSample", "phase=1")
                .actor("Z", "SampleDelay")
                .actor("G", "Scale", "factor=10")
                .wire("N.output C.input", "G.output C.input", "Z.output D.input", "D.output G.input")
                .watch("C.output Z.input");
        assertThat(model.runEverywhere().values()).containsExactly("1", "0", "2", "0");
    }

    @Test
    void aSourceOfAProcessNetworkCannotRunAheadWithoutBound() {
        assertThat(Moml.under(Moml.PN, "maximumQueueCapacity=8")
                        .actor("N", "Ramp")
                        .actor("C", "Const", "firingCountLimit=1")
                        .wire("N.output C.trigger")
                        .failure())
                .contains("maximumQueueCapacity of 8");
        assertThat(Moml.under(Moml.PN)
                        .actor("N", "Ramp")
                        .expression("Done", "n == 3", "n")
                        .actor("Stop", "Stop")
                        .wire("Done.output Stop.input")
                        .watch("N.output Done.n")
                        .runEverywhere()
                        .values())
                .startsWith("0", "1", "2", "3")
                .hasSizeLessThan(9);
    }

    @Test
    void aDynamicCompositeFiresAsOftenAsItIsRequiredTo() {
        Moml inside = Moml.under(Moml.DDF)
                .actor("A", "Scale")
                .actor("B", "Scale", "factor=2", "requiredFiringsPerIteration=1")
                .wire("in A.input", "A.output B.input", "B.output out");
        assertThat(Moml.under(Moml.SDF, "iterations=3")
                        .actor("N", "Ramp")
                        .composite("C", inside)
                        .wire("N.output C.in")
                        .watch("C.out")
                        .runEverywhere()
                        .values())
                .containsExactly("0", "2", "4");
    }

    @Test
    void aCaseFiresTheRefinementThatItsControlNames() {
        Moml branches = new Moml()
                .actor("1", HOC + "Refinement", group(scaling("10")))
                .actor("default", HOC + "Refinement", group(scaling("-1")));
        assertThat(Moml.under(Moml.SDF, "iterations=3")
                        .actor("N", "Ramp")
                        .actor("C", HOC + "Case", "control=0", PORTS, group(branches))
                        .wire("N.output C.in C.control")
                        .watch("C.out")
                        .runEverywhere()
                        .values())
                .containsExactly("0", "10", "-2");
    }

    @Test
    void anIterateOverArrayCountsItsElements() {
        assertThat(Moml.under(Moml.SDF, "iterations=1")
                        .actor("A", "Const", "value={5, 6}")
                        .actor(
                                "I",
                                HOC + "IterateOverArray",
                                PORTS,
                                group(new Moml().composite("Each", scaling("iterationCount"))))
                        .wire("A.output I.in")
                        .watch("I.out")
                        .runEverywhere()
                        .values())
                .containsExactly("{5, 12}");
    }

    @Test
    void theCopiesOfAMultiInstanceCompositeShareAnInputAndFillAMultiport() {
        Moml model = Moml.under(Moml.DE)
                .actor("A", "de.lib.SingleEvent", "value=2")
                .actor(
                        "I",
                        HOC + "MultiInstanceComposite",
                        "nInstances=2",
                        "k=1",
                        PORTS,
                        group(scaling("k * instance")))
                .actor("All", "ElementsToArray")
                .wire("A.output I.in", "I.out All.input")
                .watch("All.output");
        assertThat(model.runEverywhere().values()).containsExactly("{0, 2}");
        assertThat(model.run(
                                Engine.sequential(),
                                settings -> settings.set("I.nInstances", "3").set("I.k", "10"))
                        .values())
                .containsExactly("{0, 20, 40}");
    }

    @Test
    void aPriorityOrdersActorsOfOneDepth() {
        Function<Integer, List<String>> order = priority -> Moml.under(Moml.DE)
                .actor("E", "de.lib.SingleEvent")
                .actor(
                        "A",
                        "Display",
                        "<property name='_priority' class='ptolemy.actor.parameters.Priority' value='" + priority
                                + "'/>")
                .actor("B", "Display")
                .wire("E.output A.input B.input")
                .runEverywhere()
                .samples()
                .stream()
                .map(Sample::actor)
                .toList();
        assertThat(order.apply(-1)).containsExactly(".M.A", ".M.B");
        assertThat(order.apply(1)).containsExactly(".M.B", ".M.A");
    }

    @Test
    void anOldCtDirectorRunsWithANotice() {
        Moml model = Moml.under(
                        "ptolemy.domains.ct.kernel.CTMixedSignalDirector",
                        "stopTime=1",
                        "ODESolver=ptolemy.domains.ct.kernel.solver.ForwardEulerSolver")
                .actor("One", "Const")
                .actor("X", "ct.lib.Integrator")
                .wire("One.output X.input")
                .watch("X.output");
        assertThat(model.run().events()).endsWith("1.0@1.0");
        assertThat(warnings(model)).singleElement().asString().contains("steps will differ");
    }

    @Test
    void whatIsNotActedOnIsReportedWithItsLine() {
        Function<String, Moml> model =
                setting -> Moml.under(Moml.SDF, "iterations=1").actor("N", "Ramp", setting);
        assertThat(warnings(model.apply("stepp=2")))
                .singleElement()
                .asString()
                .contains(":3: warning: .M.N.stepp: it is ignored", "the nearest is step");
        assertThat(warnings(model.apply("displayWidth=20"))).isEmpty();
        assertThat(model.apply("<property name='x' class='ptolemy.actor.lib.aspect.Delays'/>")
                        .failure())
                .contains(":3: error: .M.N.x", "can change what the model computes");
    }

    private static Moml runningTotal() {
        return Moml.under(Moml.DE, "stopTime=2")
                .actor("C", "actor.lib.DiscreteClock", "values={5}")
                .actor("Sum", "AddSubtract")
                .actor("D", "TimeDelay")
                .wire("C.output Sum.plus", "D.output Sum.plus")
                .watch("Sum.output D.input");
    }

    @Test
    void aFileFollowsTheVersionThatSavedItUnlessTheUserChooses() {
        assertThat(runningTotal().eleven().runEverywhere().values()).containsExactly("5", "10", "15");
        assertThat(runningTotal().run().values()).startsWith("5", "5", "5");
        assertThat(warnings(runningTotal())).singleElement().asString().contains("--ptolemy 11");
        Moml.Trace chosen = runningTotal().run(Engine.sequential(), model -> model.ptolemy(PtolemyVersion.V11));
        assertThat(chosen.values()).containsExactly("5", "10", "15");
        assertThat(chosen.run().ptolemy()).isEqualTo(PtolemyVersion.V11);
    }

    @Test
    void aLocalClockHasItsOwnStartAndRate() {
        Moml inside = Moml.under(
                        Moml.DE,
                        "startTime=100",
                        "<property name='localClock' class='ptolemy.actor.LocalClock'><property name='clockRate' value='0.5'/></property>")
                .actor("C", "actor.lib.DiscreteClock")
                .actor("T", "CurrentTime")
                .wire("C.output T.trigger", "T.output out");
        assertThat(Moml.under(Moml.DE, "stopTime=4")
                        .composite("I", inside)
                        .watch("I.out")
                        .runEverywhere()
                        .events())
                .containsExactly("100.0@0.0", "101.0@2.0", "102.0@4.0");
    }

    @Test
    void aJobOfHigherPriorityInterruptsTheServer() {
        Moml model = Moml.under(Moml.DE, "stopTime=9")
                .eleven()
                .actor("C", "actor.lib.DiscreteClock", "period=99", "offsets={0, 1}", "values={1, 2}")
                .actor("S", "Server", "serviceTime=3")
                .wire("C.output S.input S.priority")
                .watch("S.output");
        assertThat(model.runEverywhere().events()).containsExactly("2@4.0", "1@6.0");
    }

    @Test
    void aMergeAndAMicrostepDelayUseLaterMicrosteps() {
        Moml model = Moml.under(Moml.DE)
                .actor("E", "actor.lib.SingleEvent", "value=1")
                .actor("G", "de.lib.Merge")
                .actor("D", "MicrostepDelay")
                .actor("I", "CurrentMicrostep")
                .actor("Copy", "Scale")
                .wire("E.output G.input Copy.input", "Copy.output G.input", "G.output D.input", "D.output I.trigger")
                .watch("I.output");
        assertThat(model.runEverywhere().values()).containsExactly("2", "3");
    }

    @Test
    void aPortWithADefaultValueAlwaysHasAToken() {
        Moml model = Moml.under(Moml.DE, "stopTime=2")
                .eleven()
                .actor("C", "actor.lib.DiscreteClock")
                .actor("E", "actor.lib.SingleEvent", "time=1", "value=7")
                .actor(
                        "X",
                        "Expression",
                        "expression=a + b",
                        Moml.port("a", "input"),
                        Moml.port("b", "input", "defaultValue=100"))
                .wire("C.output X.a", "E.output X.b")
                .watch("X.output");
        assertThat(model.runEverywhere().values()).containsExactly("101", "8", "8");
    }

    @Test
    void aGlobalChannelCrossesCompositesWithItsInitialTokens() {
        Moml sender = Moml.under(Moml.SDF)
                .actor("N", "Ramp", "init=1")
                .actor(
                        "P",
                        "Publisher",
                        "channel=c1",
                        "global=true",
                        "<port name='output'><property name='initialTokens' value='{9}'/></port>")
                .wire("N.output P.input");
        Moml receiver = Moml.under(Moml.SDF)
                .actor("S", "SubscriptionAggregator", "channel=c.", "global=true")
                .wire("S.output out");
        assertThat(Moml.under(Moml.SDF, "iterations=3")
                        .composite("A", sender)
                        .composite("B", receiver)
                        .watch("B.out")
                        .runEverywhere()
                        .values())
                .containsExactly("9", "1", "2");
    }

    @Test
    void typesAreInferredBackwardsOnRequest() {
        Moml model = Moml.under(Moml.SDF, "iterations=1")
                .eleven()
                .parameter("enableBackwardTypeInference", "true")
                .actor("C", "Const")
                .actor("F", "TrigFunction")
                .wire("C.output F.input")
                .actor("T", "TypeTest", "portTypes={C = {output = \"int\"}}")
                .wire("F.output T.input");
        assertThat(model.failure()).contains("C.output has type double");
    }

    @Test
    void aWaveformIsSampledAndDifferentiated() {
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=1.6")
                .actor("W", "Waveform")
                .actor("D", "Derivative")
                .actor("S", "continuous.lib.PeriodicSampler", "samplePeriod=0.75")
                .wire("W.output D.input", "D.derivative S.input")
                .watch("S.output");
        assertThat(model.runEverywhere().events()).containsExactly("0.0@0.0", "-2.0@0.75", "2.0@1.5");
    }

    @Test
    void aCrossingOfVersion11MayResetTheIntegratorThatItWatches() {
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=2.5")
                .eleven()
                .actor("One", "Const")
                .actor("X", "continuous.lib.Integrator")
                .actor("L", "continuous.lib.LevelCrossingDetector", "level=1", "value=0.0", "direction=rising")
                .wire("One.output X.derivative", "X.state L.trigger")
                .watch("L.output X.initialState");
        assertThat(model.runEverywhere().samples().stream()
                        .mapToDouble(Sample::x)
                        .toArray())
                .containsExactly(new double[] {1, 2}, within(1e-3));
    }

    @Test
    void theShippedPwmIsHighForItsDutyCycle() {
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=3")
                .eleven()
                .actor("P", "ptolemy.domains.continuous.lib.PWM", "frequency=1", "dutyCycle=0.25")
                .actor("X", "continuous.lib.Integrator")
                .wire("P.output X.derivative")
                .watch("X.state");
        assertThat(model.run().events()).endsWith("0.75@3.0");
    }

    @Test
    void theShippedMotorSettlesAtItsNoLoadSpeed() {
        double[] speeds = Moml.under(
                        Moml.CONTINUOUS, "stopTime=6", "ODESolver=BackwardEulerSolver", "errorTolerance=0.1")
                .actor("V", "Const")
                .actor("D", "ptolemy.domains.continuous.lib.DCMotor")
                .wire("V.output D.voltage")
                .watch("D.angularVelocity")
                .run()
                .doubles();
        assertThat(speeds[speeds.length - 1]).isCloseTo(1 / 2.75e-4, within(1.0));
    }

    @Test
    void theShippedSpectrumAndSinewaveGiveTheirClosedForms() {
        double[] levels = Moml.under(Moml.SDF, "iterations=1")
                .actor("C", "Const")
                .actor("S", "ptolemy.domains.sdf.lib.Spectrum", "order=2")
                .wire("C.output S.input")
                .watch("S.output")
                .run()
                .doubles();
        assertThat(levels).containsExactly(new double[] {-100, -100, 20 * Math.log10(2), -100}, within(1e-9));
        assertThat(Moml.under(Moml.DE)
                        .actor("E", "de.lib.SingleEvent", "time=0.25")
                        .actor("S", "ptolemy.actor.lib.TriggeredSinewave")
                        .wire("E.output S.trigger")
                        .watch("S.output")
                        .run()
                        .values())
                .containsExactly("1.0");
    }

    @Test
    void aModelThatReadsTheWallClockSaysThatItIsNotVerified() {
        List<String> lines = new ArrayList<>();
        double[] seconds = Moml.under(Moml.SDF, "iterations=2")
                .actor("W", "WallClockTime")
                .watch("W.output")
                .run(Engine.verifying(), model -> model.onWarning(lines::add))
                .doubles();
        assertThat(seconds).hasSize(2).isSorted();
        assertThat(lines).singleElement().asString().contains("not verified");
    }

    @Test
    void aLocatorTellsWhereTheRandomizerHasPutIt() {
        Moml model = Moml.under(Moml.WIRELESS)
                .actor("In", "AtomicWirelessChannel")
                .actor("Out", "AtomicWirelessChannel")
                .actor("V", "LinkVisualizer", "channelName=In")
                .actor("R", "NodeRandomizer", "range={{3, 3}, {4, 4}}", "randomizeInInitialize=true")
                .actor("L", "GraphicalLocator", "randomize=true", "inputChannelName=In", "outputChannelName=Out")
                .actor("E", "de.lib.SingleEvent", "time=2")
                .actor("Tx", "WiredToWireless", "outputChannelName=In")
                .actor("Rx", "WirelessToWired", "inputChannelName=Out")
                .wire("E.output Tx.payload R.trigger")
                .watch("Rx.payload");
        assertThat(model.runEverywhere().values()).containsExactly("{location = {3.0, 4.0}, time = 2.0}");
    }
}
