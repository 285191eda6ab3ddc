package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.model.Sample;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DiscreteEventTest {
    private static Moml ticking(int stopTime) {
        return Moml.under(Moml.DE, "stopTime=" + stopTime)
                .actor("Tick", "Clock", "period=1.0", "offsets={0.0}", "values={1}");
    }

    private static Moml counting(int stopTime) {
        return ticking(stopTime).actor("Count", "Ramp").wire("Tick.output Count.trigger");
    }

    @Test
    void aModelLargeEnoughToBePrefetchedGivesItsResultEverywhere() {
        Moml model = counting(3);
        String last = "Count.output";
        for (int i = 0; i < 1600; i++) {
            model.actor("A" + i, i % 400 == 399 ? "TimedDelay" : "Scale", i % 400 == 399 ? "delay=0.25" : "factor=-1");
            model.wire(last + " A" + i + ".input");
            last = "A" + i + ".output";
        }
        assertThat(model.watch(last).runEverywhere().events()).containsExactly("0@1.0", "1@2.0", "2@3.0");
    }

    @Test
    void aServerFollowsLindleysRecursion() {
        Moml model = Moml.under(Moml.DE, "stopTime=200")
                .actor("Arrive", "PoissonClock")
                .actor("Serve", "Server", "serviceTime=0.8")
                .watch("Arrive.output Serve.input")
                .watch("Serve.output");
        Map<String, List<Sample>> seen = model.runEverywhere().samples().stream()
                .collect(Collectors.groupingBy(Sample::actor, TreeMap::new, Collectors.toList()));
        List<Sample> departures = seen.get(".M.Watch1");
        assertThat(departures).hasSizeGreaterThan(100);
        double free = 0;
        for (int i = 0; i < departures.size(); i++) {
            free = Math.max(free, seen.get(".M.Watch0").get(i).x()) + 0.8;
            assertThat(departures.get(i).x()).isCloseTo(free, within(1e-8));
        }
    }

    @Test
    void simultaneousTokensMeetWhateverTheLengthOfTheirPaths() {
        Moml model = counting(2)
                .actor("Sum", "AddSubtract")
                .actor("B", "Scale", "factor=10")
                .actor("A", "Scale", "factor=10")
                .wire("Count.output A.input Sum.plus", "A.output B.input", "B.output Sum.plus")
                .watch("Sum.output");
        assertThat(model.runEverywhere().events()).containsExactly("0@0.0", "101@1.0", "202@2.0");
    }

    @Test
    void aDelayOfZeroMeansTheNextMicrostep() {
        Moml model = counting(1)
                .actor("Delay", "TimedDelay", "delay=0")
                .actor("Sum", "AddSubtract")
                .wire("Count.output Delay.input Sum.plus", "Delay.output Sum.minus")
                .watch("Sum.output");
        assertThat(model.runEverywhere().events()).containsExactly("0@0.0", "0@0.0", "1@1.0", "-1@1.0");
    }

    @Test
    void tokensOvertakeEachOtherInAVariableDelay() {
        Moml model = counting(9)
                .actor("Delays", "Sequence", "values={5.0, 1.0, 3.0, 0.5}")
                .actor("Delay", "VariableDelay")
                .expression("On", "true", "n")
                .wire("Count.output Delay.input On.n", "On.output Delays.enable", "Delays.output Delay.delay")
                .watch("Delay.output");
        assertThat(model.runEverywhere().events()).startsWith("1@2.0", "3@3.5", "4@4.5", "0@5.0", "2@5.0");
    }

    @Test
    void aClockGivesTheCyclesThatItWasAskedFor() {
        assertThat(Moml.under(Moml.DE)
                        .actor("Clock", "Clock", "numberOfCycles=2")
                        .watch("Clock.output")
                        .runEverywhere()
                        .events())
                .containsExactly("1@0.0", "0@1.0", "1@2.0", "0@3.0");
    }

    @Test
    void aPreemptiveTimerKeepsOnlyTheNewestRequest() {
        Moml model = Moml.under(Moml.DE)
                .actor("Ask", "Clock", "period=9", "values={3.0, 4.0}", "numberOfCycles=1")
                .actor("Timer", "ResettableTimer")
                .wire("Ask.output Timer.input")
                .watch("Timer.output");
        assertThat(model.runEverywhere().events()).containsExactly("true@5.0");
    }

    @Test
    void stopCompletesItsTagAndNoMore() {
        Moml model = counting(100)
                .expression("Enough", "n == 2", "n")
                .actor("Stop", "Stop")
                .actor("Late", "Scale")
                .wire("Count.output Enough.n Late.input", "Enough.output Stop.input")
                .watch("Late.output");
        assertThat(model.runEverywhere().values()).containsExactly("0", "1", "2");
    }

    @Test
    void aDelayedVariableReachesItsReadersAfterTheTag() {
        Moml model = counting(3)
                .parameter("x", "-1")
                .parameter("y", "10 * x")
                .actor("Set", "SetVariable", "variableName=x")
                .actor("Read", "Const", "value=y")
                .wire("Count.output Set.input Read.trigger")
                .watch("Read.output");
        assertThat(model.runEverywhere().values()).containsExactly("-10", "0", "10", "20");
    }

    @Test
    void aVariableTakesTheTypeOfWhatSetsIt() {
        Moml model = ticking(1)
                .parameter("x", "0")
                .actor("Half", "Const", "value=0.5")
                .actor("Set", "SetVariable", "variableName=x")
                .expression("Read", "x + n", "n")
                .wire("Tick.output Half.trigger Read.n", "Half.output Set.input")
                .watch("Read.output");
        assertThat(model.runEverywhere().values()).containsExactly("1.0", "1.5");
    }

    @Test
    void backtrackRestoresOnlyTheBacktrackingActors() {
        Moml model = ticking(3)
                .actor("Undone", "ptolemy.backtrack.automatic.ptolemy.actor.lib.Ramp")
                .actor("Plain", "Ramp")
                .actor("Back", "Backtrack")
                .actor("Save", "SingleEvent", "time=0.5")
                .actor("Wait", "TimedDelay", "delay=2")
                .expression("Pair", "{a, b}", "a", "b")
                .wire(
                        "Tick.output Undone.trigger Plain.trigger",
                        "Save.output Back.checkpoint",
                        "Back.handle Wait.input",
                        "Wait.output Back.rollback",
                        "Undone.output Pair.a",
                        "Plain.output Pair.b")
                .watch("Pair.output");
        assertThat(model.runEverywhere().values()).containsExactly("{0, 0}", "{1, 1}", "{2, 2}", "{1, 3}");
    }

    @Test
    void aCompositeWithADelayInsideBreaksALoop() {
        Moml inside = Moml.under(Moml.DE).actor("Delay", "TimedDelay").wire("in Delay.input", "Delay.output out");
        Moml model = Moml.under(Moml.DE, "stopTime=2")
                .actor("Go", "SingleEvent", "value=1")
                .actor("Join", "Merge")
                .composite("Box", inside)
                .actor("Twice", "Scale", "factor=2")
                .wire("Go.output Join.input", "Box.out Twice.input", "Twice.output Join.input")
                .watch("Join.output Box.in");
        assertThat(model.runEverywhere().events()).containsExactly("1@0.0", "2@1.0", "4@2.0");
    }

    @Test
    void randomFunctionsRollBackAndFollowTheSeed() {
        Moml model = ticking(50)
                .expression("Draw", "random()", "n")
                .wire("Tick.output Draw.n")
                .watch("Draw.output");
        assertThat(model.runEverywhere().values())
                .doesNotHaveDuplicates()
                .isNotEqualTo(model.run(Engine.sequential(), run -> run.seed(2)).values());
    }

    @Test
    void anEventAtInfinityComesLast() {
        assertThat(Moml.under(Moml.DE)
                        .actor("End", "SingleEvent", "time=Infinity")
                        .watch("End.output")
                        .runEverywhere()
                        .events())
                .containsExactly("true@Infinity");
    }

    @Test
    void aLoopWithoutADelayListsItsActors() {
        assertThat(ticking(1)
                        .actor("Sum", "AddSubtract")
                        .actor("Gain", "Scale")
                        .wire("Tick.output Sum.plus", "Sum.output Gain.input", "Gain.output Sum.plus")
                        .failure())
                .contains(".M.Sum, .M.Gain")
                .doesNotContain("Tick");
    }

    @Test
    void aFailureNamesFileLineAndActor() {
        assertThat(counting(9)
                        .expression("Divide", "6 / (3 - n)", "n")
                        .wire("Count.output Divide.n")
                        .failure())
                .isEqualTo("model.xml:8: error: .M.Divide: division by zero in 6 / 0");
    }

    /** Delays of 0, equal times and loops make events that go back to a lower depth within one tag. */
    @Property(tries = 12, seed = "7")
    void randomNetworksRunAlikeOnEveryEngineAndInsideAComposite(@ForAll long seed) {
        Moml.Trace flat = network(seed, Moml.under(Moml.DE, "stopTime=25")).runEverywhere();
        Moml.Trace nested = Moml.under(Moml.DE, "stopTime=25")
                .composite("Box", network(seed, Moml.under(Moml.DE)))
                .run();
        assertThat(flat.events()).isNotEmpty();
        assertThat(nested.events()).containsExactlyInAnyOrderElementsOf(flat.events());
    }

    private static Moml network(long seed, Moml model) {
        Random random = new Random(seed);
        int stations = 2 + random.nextInt(5);
        for (int i = 0; i < stations; i++) {
            String delay = List.of("0", "0.5", "1").get(random.nextInt(3));
            model.actor(
                            "Source" + i,
                            "Clock",
                            "period=" + (1 + random.nextInt(3)),
                            "offsets={0.0}",
                            "values={" + random.nextInt(100) + "}")
                    .actor("Join" + i, "Merge")
                    .actor(
                            "Hold" + i,
                            random.nextBoolean() ? "Server" : "TimedDelay",
                            "serviceTime=" + delay,
                            "delay=" + delay)
                    .actor("Total" + i, "Accumulator")
                    .expression("Stay" + i, "n % 3 == 0 && iteration % 4 != 0", "n")
                    .actor("Route" + i, "BooleanSwitch");
        }
        for (int i = 0; i < stations; i++) {
            model.wire(String.format(
                            Locale.ROOT,
                            "Source#.output Join#.input,Join#.output Hold#.input,Hold#.output Total#.input,Total#.output Stay#.n Route#.input,Stay#.output Route#.control,Route#.trueOutput Join%d.input",
                            random.nextInt(stations))
                    .replace("#", "" + i)
                    .split(","));
            model.watch("Route" + i + ".falseOutput");
        }
        return model;
    }
}
