package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.model.Sample;
import dev.rewind.model.Token;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataflowTest {
    private static Moml ramp(int iterations) {
        return Moml.under(Moml.SDF, "iterations=" + iterations).actor("In", "Ramp");
    }

    private static Moml.Trace through(int iterations, String values, String type, String... settings) {
        return Moml.under(Moml.SDF, "iterations=" + iterations)
                .actor("In", "Sequence", "values=" + values, "repeat=true")
                .actor("It", type, settings)
                .wire("In.output It.input")
                .watch("It.output")
                .runEverywhere();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SampleDelay | initialOutputs=5 | initialOutputs must be an array, but is 5; write {5}
            DelayLine   | initialValues=0  | initialValues must be an array
            FIR         | taps={}          | taps is empty
            IIR         | numerator={}     | numerator is empty
            """)
    void aParameterThatShouldBeAnArrayIsNamedWithItsPlace(String type, String setting, String message) {
        assertThat(ramp(1).actor("It", type, setting)
                        .wire("In.output It.input")
                        .watch("It.output")
                        .failure())
                .contains("model.xml:", ".M.It", message);
    }

    @Test
    void aPulseGoesOnAfterEqualIndexes() {
        assertThat(Moml.under(Moml.SDF, "iterations=4")
                        .actor("It", "Pulse", "indexes={0, 0, 2}", "values={1, 2, 3}", "repeat=true")
                        .watch("It.output")
                        .runEverywhere()
                        .values())
                .containsExactly("1", "0", "3", "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Accumulator        | upperBound=5                          | 3 | {1, 2, 3}         | 1;3;5
            Average            | _=0                                   | 2 | {1.0, 2.0}        | 1.0;1.5
            Differential       | _=0                                   | 3 | {1, 4, 9}         | 1;3;5
            AbsoluteValue      | _=0                                   | 1 | {3 + 4i}          | 5.0
            DB                 | min=-60                               | 2 | {10.0, 0.0}       | 20.0;-60.0
            Repeat             | blockSize=2                           | 1 | {1, 2}            | 1;2;1;2
            DownSample         | factor=3                              | 2 | {1, 2, 3, 4}      | 3;2
            DelayLine          | initialValues={0, 0}                  | 2 | {1, 2}            | {1, 0};{2, 1}
            Chop               | numberToRead=2 numberToWrite=4 offset=1 | 2 | {1, 2, 3, 4}    | 0;1;2;0;2;3;4;0
            SequenceToArray    | arrayLength=2                         | 1 | {1, 2}            | {1, 2}
            IIR                | denominator={1.0, -0.5}               | 3 | {8, 0, 0}         | 8.0;4.0;2.0
            ConvolutionalCoder | _=0                                   | 3 | {true, false, false} | true;true;false;true;true;true
            MatrixJoin         | columns=2                             | 1 | {[1], [2]}        | [1, 2]
            MatrixSplit        | columnSplit={1, 2}                    | 1 | {[1, 2]}          | [1];[2, 0]
            ComputeHistogram   | numberOfBins=2 inputCount=3           | 1 | {0.1, 0.2, 0.7}   | {2, 1}
            StringSubstring    | start=1 stop=-1                       | 1 | {"abc"}           | "bc"
            """)
    void anActorGivesWhatItsDefinitionSays(String type, String settings, int iterations, String input, String output) {
        assertThat(through(iterations, input, type, settings.split("(?<!,) ")).values())
                .containsExactly(output.split(";"));
    }

    @Property(tries = 20, seed = "3")
    void aMultirateFilterEqualsUpsamplingConvolvingAndDownsampling(@ForAll long seed) {
        Random random = new Random(seed);
        int up = 1 + random.nextInt(3);
        int down = 1 + random.nextInt(3);
        int phase = random.nextInt(down);
        double[] taps =
                random.ints(1 + random.nextInt(7), -9, 9).asDoubleStream().toArray();
        double[] signal = random.ints(4L * down, -9, 9).asDoubleStream().toArray();
        double[] stuffed = IntStream.range(0, signal.length * up)
                .mapToDouble(i -> i % up == 0 ? signal[i / up] : 0)
                .toArray();
        double[] full = MathArrays.convolve(stuffed, taps);
        double[] expected = IntStream.range(0, 4 * up)
                .mapToDouble(i -> full[(i + 1) * down - 1 - phase])
                .toArray();
        assertThat(through(
                                4,
                                Token.array(signal).toString(),
                                "FIR",
                                "taps=" + Token.array(taps),
                                "interpolation=" + up,
                                "decimation=" + down,
                                "decimationPhase=" + phase)
                        .doubles())
                .containsExactly(expected, within(1e-9));
    }

    @Test
    void anFftIsTheSumThatDefinesIt() {
        List<Sample> bins = through(1, "{1, 2, 0, -1}", "FFT", "order=2").samples();
        for (int k = 0; k < 4; k++) {
            Token sum = Token.evaluate("sum({1, 2, 0, -1} * exp({0, 1, 2, 3} * (-2i * PI * " + k + " / 4)))");
            assertThat(bins.get(k).value().isCloseTo(sum, 1e-12)).isTrue();
        }
    }

    @Test
    void aLoopRunsOnItsInitialTokens() {
        Moml model = ramp(4).actor("Sum", "AddSubtract")
                .actor("Last", "SampleDelay")
                .wire("In.output Sum.plus", "Last.output Sum.plus")
                .watch("Sum.output Last.input");
        assertThat(model.runEverywhere().values()).containsExactly("0", "1", "3", "6");
    }

    @Test
    void theRatesOfACompositeFollowFromItsInside() {
        Moml inside = Moml.under(Moml.SDF)
                .actor("Thin", "DownSample", "factor=3")
                .actor("Twice", "Repeat")
                .wire("in Thin.input", "Thin.output Twice.input", "Twice.output out");
        assertThat(ramp(2).composite("Box", inside)
                        .wire("In.output Box.in")
                        .watch("Box.out")
                        .runEverywhere()
                        .values())
                .containsExactly("2", "2", "5", "5");
    }

    @Test
    void aVectorizedRampStopsAtItsLimit() {
        assertThat(Moml.under(Moml.SDF, "vectorizationFactor=4")
                        .actor("In", "Ramp", "firingCountLimit=6")
                        .watch("In.output")
                        .runEverywhere()
                        .values())
                .hasSize(6);
    }

    @Test
    void aRampTakesItsStepAndItsStartFromPorts() {
        Moml model = ramp(4).actor("It", "Ramp").wire("In.output It.step").watch("It.output");
        assertThat(model.runEverywhere().values()).containsExactly("0", "0", "1", "3");
        assertThat(ramp(3).actor("It", "Ramp", "step=9")
                        .wire("In.output It.init")
                        .watch("It.output")
                        .runEverywhere()
                        .values())
                .containsExactly("0", "1", "2");
    }

    @Test
    void aChangeOfRateNeedsPermission() {
        for (boolean allowed : List.of(true, false)) {
            Moml model = Moml.under(Moml.SDF, "iterations=3", "allowRateChanges=" + allowed)
                    .parameter("n", "1")
                    .actor("In", "Ramp", "init=2")
                    .actor("Set", "SetVariable", "variableName=n")
                    .actor("Many", "Repeat", "numberOfTimes=n")
                    .wire("In.output Set.input Many.input")
                    .watch("Many.output");
            if (allowed) {
                assertThat(model.runEverywhere().values()).containsExactly("2", "3", "3", "4", "4", "4");
            } else {
                assertThat(model.failure()).contains("allowRateChanges");
            }
        }
    }

    @Test
    void aRateConflictAndADeadlockListTheirActors() {
        assertThat(ramp(1).actor("Twice", "Repeat")
                        .actor("Sum", "AddSubtract")
                        .wire("In.output Twice.input Sum.plus", "Twice.output Sum.plus")
                        .failure())
                .contains("inconsistent", ".M.In", ".M.Twice", ".M.Sum");
        assertThat(ramp(1).actor("Sum", "AddSubtract")
                        .actor("Gain", "Scale")
                        .wire("In.output Sum.plus", "Sum.output Gain.input", "Gain.output Sum.plus")
                        .failure())
                .contains("deadlock", ".M.Sum, .M.Gain");
    }

    @Test
    void partsThatAreNotConnectedNeedPermission() {
        assertThat(ramp(1).watch("In.output").actor("Apart", "Ramp").failure())
                .contains(".M.Apart", "allowDisconnectedGraphs");
    }

    @Test
    void aTestLetsNaNMatchOnlyNaN() {
        Moml numbers = Moml.under(Moml.SDF, "iterations=1")
                .actor("In", "Const", "value=NaN")
                .actor("Check", "Test", "correctValues={1.0}")
                .wire("In.output Check.input");
        assertThat(numbers.failure()).contains(".M.Check", "got NaN where 1.0");
        assertThat(numbers.run(Engine.sequential(), model -> model.set("Check.correctValues", "{NaN}"))
                        .run()
                        .tokensCompared())
                .isEqualTo(1);
    }

    @Test
    void aPeriodogramPeaksAtTheFrequencyOfItsSinewave() {
        double[] bins = Moml.under(Moml.SDF, "iterations=1")
                .actor("Wave", "ptolemy.actor.lib.Sinewave", "frequency=2000")
                .actor("Spectrum", "ptolemy.domains.sdf.lib.Periodogram", "order=4")
                .wire("Wave.output Spectrum.input")
                .watch("Spectrum.output")
                .run()
                .doubles();
        assertThat(IntStream.range(0, 16).filter(i -> bins[i] > -50)).containsExactly(4, 12);
        assertThat(bins[4]).isCloseTo(20 * Math.log10(2), within(1e-9));
    }
}
