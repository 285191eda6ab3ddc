package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What models that Ptolemy II runs may hold, beside the usual. */
class SavedFormsTest {
    private static Moml fed(String value, String type, String... settings) {
        return Moml.under(Moml.SDF, "iterations=1")
                .actor("In", "Const", "value=" + value)
                .actor("It", type, settings)
                .wire("In.output It.input")
                .watch("It.output");
    }

    @ParameterizedTest
    @CsvSource({"ArrayElement, 5", "ArrayToSequence, 5", "ArrayExtract, {5}"})
    void aScalarReachesAnActorOfArraysAsAnArrayOfOne(String type, String sent) {
        assertThat(fed("5", type).runEverywhere().values()).containsExactly(sent);
    }

    @ParameterizedTest
    @CsvSource({
        "Autocorrelation, numberOfInputs=1",
        "DownSample, factor=1",
        "SequenceToArray, arrayLength=1",
        "DelayLine, initialValues={0}",
        "ComputeHistogram, inputCount=1"
    })
    void aRateThatWasSavedOnABuiltInOutputIsDropped(String type, String setting) {
        Moml model = fed("1.0", type, setting, Moml.port("output", "output", "tokenProductionRate=7"))
                .actor("Check", "Test", "correctValues={true}")
                .expression("Any", "true", "x")
                .wire("Any.output Check.input")
                .xml("<link port='Any.x' relation='r1'/>");
        assertThat(model.runEverywhere().values()).hasSize(1);
    }

    @Test
    void gatheredTokensFitAPortOfTheirLength() {
        Moml model = Moml.under(Moml.SDF, "iterations=1")
                .actor("In", "Ramp")
                .actor("Gather", "SequenceToArray", "arrayLength=2")
                .actor("It", "Scale", Moml.port("input", "input", "_type=arrayType(double,2)"))
                .wire("In.output Gather.input", "Gather.output It.input")
                .watch("It.output");
        assertThat(model.runEverywhere().values()).containsExactly("{0.0, 1.0}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{double}}     | {{1, 2}, {3, 4}} | {{1.0, 2.0}, {3.0, 4.0}}
            {a = {double}} | {a = {1, 2}}     | {a = {1.0, 2.0}}
            """)
    void bracesInAPortsTypeMeanAnyLengthAtAnyDepth(String type, String value, String converted) {
        assertThat(fed(value, "DownSample", "factor=1", Moml.port("input", "input", "_type=" + type))
                        .runEverywhere()
                        .values())
                .containsExactly(converted);
    }

    @Test
    void oneCorrectValueNeedsNoBraces() {
        assertThat(fed("4", "Test", "correctValues=4").runEverywhere().run().tokensCompared())
                .isEqualTo(1);
        assertThat(fed("4", "Test", "correctValues=5").failure()).contains("got 4 where 5 was expected");
    }

    @Test
    void iterationsMayBeAutomaticOrUnbounded() {
        Moml inside = Moml.under(Moml.SDF, "iterations=AUTO").actor("In", "Ramp", "firingCountLimit=3");
        Moml alone = new Moml().xml(inside.body()).watch("In.output");
        assertThat(alone.runEverywhere().values()).containsExactly("0");
        Moml nested = Moml.under(Moml.SDF, "iterations=UNBOUNDED")
                .composite("Box", inside.wire("In.output out"))
                .watch("Box.out");
        assertThat(nested.runEverywhere().values()).containsExactly("0", "1", "2");
    }

    @Test
    void aDisplayInDataflowMayGoWithoutAToken() {
        Moml model = Moml.under(Moml.SDF, "iterations=4")
                .actor("In", "Ramp")
                .actor("Side", "Sequence", "values={true, false}", "repeat=true")
                .actor("It", "BooleanSwitch")
                .wire("In.output It.input", "Side.output It.control")
                .watch("It.trueOutput");
        assertThat(model.runEverywhere().values()).containsExactly("0", "2");
    }

    @ParameterizedTest
    @CsvSource({Moml.DE + ", stopTime=9", Moml.SDF + ", period=1"})
    void aTestUnderATimedDirectorInsideContinuousTimeSeesEachEventOnce(String director, String setting) {
        Moml inside = Moml.under(director, setting)
                .actor("In", "Clock")
                .actor("Check", "Test", "correctValues={1, 0, 1, 0}")
                .wire("In.output Check.input");
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=3", "ODESolver=ExplicitRK45Solver")
                .composite("Box", inside);
        assertThat(model.runEverywhere().run().tokensCompared()).isEqualTo(4);
    }

    @Test
    void dataflowUnderDiscreteEventsInsideContinuousTimeFiresOnceForEachEvent() {
        Moml sum = Moml.under(Moml.SDF).actor("Sum", "Accumulator").wire("in Sum.input", "Sum.output out");
        Moml events = Moml.under(Moml.DE)
                .actor("In", "Clock")
                .composite("Flow", sum)
                .wire("In.output Flow.in", "Flow.out out");
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=4", "ODESolver=ExplicitRK45Solver")
                .composite("Box", events)
                .watch("Box.out");
        assertThat(model.runEverywhere().values()).containsExactly("1", "1", "2", "2", "3");
    }

    @Test
    void theFirstStepIsThatOfTheOuterContinuousDirector() {
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=1", "initStepSize=0.5")
                .actor("Now", "CurrentTime")
                .composite(
                        "Box", Moml.under(Moml.CONTINUOUS, "initStepSize=0.1").wire("in out"))
                .wire("Now.output Box.in")
                .watch("Box.out");
        assertThat(model.runEverywhere().values()).containsExactly("0.0", "0.5", "1.0", "1.0");
    }
}
