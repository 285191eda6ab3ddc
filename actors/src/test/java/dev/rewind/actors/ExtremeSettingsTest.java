package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings that would otherwise exhaust the heap, overflow, or never let time pass. */
class ExtremeSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ComputeHistogram | numberOfBins=MaxInt  | inputCount=1     | numberOfBins is 2147483647
            Chop             | offset=MaxInt        | numberToRead=1   | offset is 2147483647
            Chop             | numberToWrite=MaxInt | numberToRead=1   | numberToWrite is 2147483647
            Repeat           | numberOfTimes=MaxInt | blockSize=2      | numberOfTimes times blockSize is 4294967294
            FIR              | interpolation=MaxInt | decimation=1     | interpolation is 2147483647
            Autocorrelation  | numberOfLags=MaxInt  | numberOfInputs=1 | numberOfLags is 2147483647
            MatrixJoin       | rows=65536           | columns=65536    | rows times columns is 4294967296
            """)
    void aSizePastTheLimitNamesItsParameter(String type, String setting, String other, String cause) {
        Moml model = Moml.under(Moml.DE, "stopTime=3")
                .actor("In", "Clock")
                .actor("It", type, setting, other)
                .wire("In.output It.input");
        assertThat(model.failure()).contains("error: .M.It: " + cause + ", which is more than the limit");
    }

    @ParameterizedTest
    @CsvSource({
        "PeriodicSampler, samplePeriod=1e-300",
        "BandlimitedNoise, bandwidth=Infinity",
        "PoissonClock, meanTime=1e-300"
    })
    void anIntervalBelowTheTimeResolutionIsRefused(String type, String setting) {
        assertThat(Moml.under(Moml.CONTINUOUS, "stopTime=1")
                        .actor("It", type, setting)
                        .failure())
                .contains(
                        "error: .M.It: ", setting.substring(0, setting.indexOf('=')) + " is below the time resolution");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | period=Infinity    | .M.Director.period: it must be finite
            true  | period=1e300       | .M.Director: the time 1.0E300 is too far out
            true  | iterations=nil     | .M.Director: nil is of type niltype, where an int is needed
            false | maxStepSize=1e-300 | .M.Director.maxStepSize: it is below the time resolution
            """)
    void aDirectorsFaultHasItsPlace(boolean dataflow, String setting, String cause) {
        assertThat(Moml.under(dataflow ? Moml.SDF : Moml.CONTINUOUS, setting)
                        .actor("In", "Const")
                        .failure())
                .contains(".xml:2: error: " + cause);
    }
}
