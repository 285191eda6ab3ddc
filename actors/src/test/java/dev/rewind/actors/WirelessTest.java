package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.model.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WirelessTest {
    /** A sender at the origin that transmits at times 0, 1, ... */
    private static Moml beacon(int transmissions, String channel, String... settings) {
        return Moml.under(Moml.WIRELESS)
                .actor("Air", channel, settings)
                .actor("Tick", "Clock", "period=1", "offsets={0.0}", "values={1}", "numberOfCycles=" + transmissions)
                .actor("Send", "WiredToWireless", "outputChannelName=Air", "_location={0, 0}")
                .wire("Tick.output Send.payload");
    }

    private static Moml listener(Moml model, String name, double x, double y) {
        return model.actor(name, "WirelessToWired", "inputChannelName=Air", "_location={" + x + ", " + y + "}");
    }

    @ParameterizedTest
    @CsvSource({"0.0, 0.0", "0.3, 0.3", "distance / 100, 0.5", "1.0, 1.0"})
    void theLossRateIsTheLossProbability(String probability, double rate) {
        int sent = 4000;
        Moml model = listener(beacon(sent, "ErasureChannel", "lossProbability=" + probability), "Hear", 30, 40)
                .watch("Hear.payload");
        assertThat(1 - model.run().samples().size() / (double) sent)
                .isCloseTo(rate, within(4 * Math.sqrt(rate * (1 - rate) / sent)));
    }

    @Test
    void powerFallsWithTheSurfaceOfASphere() {
        Moml model = listener(
                        listener(
                                beacon(1, "PowerLossChannel", "defaultProperties={range = 20.0, power = 8.0}"),
                                "Near",
                                3,
                                4),
                        "Far",
                        0,
                        21)
                .watch("Near.properties")
                .watch("Far.properties");
        assertThat(model.runEverywhere().samples())
                .singleElement()
                .satisfies(sample -> assertThat(sample.value().get("power").doubleValue())
                        .isCloseTo(8 / (4 * Math.PI * 25), within(1e-15)));
    }

    @Test
    void deliveriesThatAreDueTogetherAllArrive() {
        Moml model = listener(listener(beacon(1, "DelayChannel", "propagationSpeed=2"), "A", 3, 4), "B", 5, 0)
                .watch("A.payload")
                .watch("B.payload");
        assertThat(model.runEverywhere().events()).containsExactly("1@2.5", "1@2.5");
    }

    /** Which listener gets which random number shows the order too. */
    @Property(tries = 15, seed = "5")
    void theSpatialIndexFindsWhatAScanWouldInTheSameOrder(@ForAll long seed) {
        Random places = new Random(seed);
        int range = places.nextInt(12);
        Moml model = beacon(
                1,
                "LimitedRangeChannel",
                "defaultProperties={range = " + range + "}",
                "lossProbability=0.4",
                "seed=9L");
        Random draws = new Random(9);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            int x = places.nextInt(21) - 10;
            int y = places.nextInt(21) - 5;
            listener(model, "L" + i, x, y).actor("Show" + i, "Display").wire("L" + i + ".payload Show" + i + ".input");
            if (x * x + y * y <= range * range && draws.nextDouble() >= 0.4) {
                expected.add(".M.Show" + i);
            }
        }
        assertThat(model.run().samples()).extracting(Sample::actor).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void aListenerThatMovesLeavesTheRange() {
        Moml inside = Moml.under(Moml.DE)
                .xml(
                        "<port name='in'><property name='outsideChannel' value='Air'/></port><property name='_location' value='{1, 0}'/>")
                .actor("Step", "Ramp", "init=[4, 0]", "step=[3, 0]")
                .actor("Move", "SetVariable", "variableName=_location")
                .wire("Step.output Move.input")
                .watch("in Step.trigger");
        assertThat(beacon(9, "LimitedRangeChannel", "defaultProperties={range = 8.0}")
                        .composite("Node", inside)
                        .runEverywhere()
                        .events())
                .containsExactly("1@0.0", "1@1.0", "1@2.0");
    }

    @Test
    void aCompositesOwnPortsMayUseAChannelInsideIt() {
        Moml inside = Moml.under(Moml.WIRELESS)
                .xml(
                        "<port name='in'><property name='insideChannel' value='Down'/></port><port name='out'><property name='insideChannel' value='Up'/></port>")
                .actor("Down", "AtomicWirelessChannel")
                .actor("Up", "AtomicWirelessChannel")
                .actor("Hear", "WirelessToWired", "inputChannelName=Down")
                .actor("Say", "WiredToWireless", "outputChannelName=Up")
                .wire("Hear.payload Say.payload");
        assertThat(Moml.under(Moml.DE)
                        .actor("Go", "SingleEvent", "time=2", "value=7")
                        .composite("Cell", inside)
                        .wire("Go.output Cell.in")
                        .watch("Cell.out")
                        .runEverywhere()
                        .events())
                .containsExactly("7@2.0");
    }

    @Test
    void overlappingMessagesCollideAndALoneOneDoesNot() {
        Moml model = Moml.under(Moml.DE)
                .actor(
                        "Tick",
                        "Clock",
                        "period=9",
                        "offsets={0.0, 0.5, 3.0}",
                        "values={1.0, 1.0, 1.0}",
                        "numberOfCycles=1")
                .actor("Id", "Ramp")
                .actor("Radio", "CollisionDetector")
                .wire("Tick.output Id.trigger Radio.power Radio.duration", "Id.output Radio.message")
                .watch("Radio.received");
        assertThat(model.runEverywhere().events()).containsExactly("2@4.0");
    }

    @Test
    void anUnknownChannelAndAMissingLocationNameTheActor() {
        assertThat(beacon(1, "ErasureChannel")
                        .actor("Hear", "WirelessToWired", "inputChannelName=Aire")
                        .failure())
                .contains(".M.Hear", "no wireless channel Aire", "nearest is Air");
        assertThat(beacon(1, "DelayChannel", "propagationSpeed=1")
                        .actor("Hear", "WirelessToWired", "inputChannelName=Air")
                        .failure())
                .contains(".M.Hear", "no _location");
    }

    @Test
    void theBenchmarksFieldHasTheSameDensityAtAnySize() {
        long perRound = SensorFieldBenchmark.field(500, 1).run().run().result().committedEvents();
        assertThat(SensorFieldBenchmark.field(2000, 1).run().run().result().committedEvents() / (double) perRound)
                .isCloseTo(4, within(0.4));
        SensorFieldBenchmark.field(60, 2).runEverywhere();
    }
}
