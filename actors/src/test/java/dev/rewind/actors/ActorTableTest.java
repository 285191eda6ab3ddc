package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is an actor, its settings, the stream on each input, and what its definition gives. */
class ActorTableTest {
    private static String[] parts(String text) {
        return text == null ? new String[0] : text.split(" ; ", -1);
    }
    /** A nil stands for no token, if asked. */
    private static Moml fed(Moml model, String inputs, boolean nilIsAbsent) {
        int count = 0;
        for (String input : parts(inputs)) {
            String source = "S" + count++;
            String port = "A." + input.substring(0, input.indexOf('='));
            model.actor(source, "lib.Sequence", "values" + input.substring(input.indexOf('=')));
            if (nilIsAbsent) {
                model.actor(source + "x", "RemoveNilTokens")
                        .wire(source + ".output " + source + "x.input", source + "x.output " + port);
            } else {
                model.wire(source + ".output " + port);
            }
        }
        return model;
    }

    private static String joined(List<String> values) {
        return values.stream().map(value -> value.replace(" ", "")).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Limiter | bottom=0 ; top=2 | input={-1, 1, 3} | output | 0 1 2
            Quantizer | levels={0.0, 1.0, 4.0} | input={0.5, 0.6, 9.0} | output | 0.0 1.0 4.0
            Quantizer | levels= ; delta=0.5 | input={0.7, -0.2} | output | 0.5 -0.5
            Remainder | divisor=2 | input={3.0, 5.0, 4.5} | output | -1.0 1.0 0.5
            UnaryMathFunction | function=square | input={3.0} | output | 9.0
            LookupTable | table={7, 8} | input={1, 2, 0} | output | 8 7
            DotProduct | | input1={{1, 2}} ; input2={{3, 4}} | output | 11
            Maximum | | input={1, 5} ; input={4, 5} | maximumValue | 4 5
            Minimum | | input={6, 5} ; input={4, 5} | channelNumber | 1 0
            MaxIndex | | input={1.0, 5.0} ; input={4.0, 5.0} | output | 1 0
            RunningMaximum | | input={2, 1, 3} | output | 2 2 3
            RunningMinimum | | input={2, 3, 1} | output | 2 2 1
            lib.MovingAverage | maxPastInputsToAverage=2 | input={2, 4, 8} | output | 2.0 3.0 6.0
            CountTrues | blockSize=2 | input={true, true, false, true} | output | 2 1
            Counter | | increment={1, 1, 1} ; reset={false, true, false} | output | 1 0 1
            ArraySum | | input={{1, 2, 4}} | output | 7
            ArrayAverage | | input={{1, 2, 4}} | output | 2
            ArrayLength | | input={{1, 2, 4}} | output | 3
            ArrayMaximum | | input={{1, 4, 4}} | index | 1
            ArrayMinimum | | input={{3, 2, 4}} | output | 2
            ArraySort | ascending=false ; allowDuplicates=false | input={{1, 3, 1, 2}} | output | {3,2,1}
            ArrayContains | element=2 | array={{1, 2}, {3, 4}} | output | true false
            ArrayRemoveElement | element=2 | array={{2, 1, 2}} | output | {1}
            ArrayUpdate | index=1 ; value=9 | input={{1, 2}} | output | {1,9}
            ArrayToElements | | input={{5, 6}} | output | 5
            ArrayLevelCrossing | threshold=1 ; scale=relative linear | array={{5.0, 4.0, 3.0}, {5.0, 6.0, 7.0}} | output | 2 -1
            ArrayElementAsMatrix | x=1 ; y=1 ; yOffset=2 | input={{5, 6, 7, 8}} | output | 8
            VectorAssembler | isColumn=false | input={1.0} ; input={2.0} | output | [1.0,2.0]
            VectorDisassembler | | input={[3.0, 4.0]} | output | 3.0
            SequenceToMatrix | columns=2 | input={1, 2} | output | [1,2]
            DoubleToMatrix | rows=1 | input={1, 2} | output | [1.0,2.0]
            MatrixToSequence | columns=2 | input={[1, 2]} | output | 1 2
            MatrixToDouble | rows=1 | input={[1.0, 2.0]} | output | 1.0 2.0
            Synchronizer | | input={1, 2} | output | 1 2
            RemoveNilTokens | | input={1, nil, 2} | output | 1 2
            DDFSingleTokenCommutator | | input={1, 2} ; input={8, 9} | output | 1 8 2 9
            Sleep | sleepTime=100000L | input={1} | output | 1
            BooleanMultiplexor | | trueInput={1, 2} ; falseInput={8, 9} ; select={false, true} | output | 8 2
            DDFBooleanSelect | | trueInput={1, 2} ; falseInput={8, 9} ; control={false, true, true} | output | 8 1 2
            DDFSelect | | input={1, 2} ; input={8, 9} ; control={1, 1, 0} | output | 8 9 1
            DDFOrderedMerge | | inputA={1, 4, 9} ; inputB={2, 3, 10} | output | 1 2 3 4 9
            LogicalNot | | input={true} | output | false
            logic.LogicFunction | function=XNOR | input={true, true} ; input={true, false} | output | true false
            logic.LogicGate | logic=nand | input={true, true} ; input={true, false} | output | false true
            TrueGate | | input={false, true} | output | true
            BooleanToAnything | trueValue=2.5 | input={true, false} | output | 2.5 0.0
            Round | | input={2.5, -2.5} | output | 3 -2
            Round | function=truncate | input={-2.7} | output | -2
            LongToDouble | | input={3L} | output | 3.0
            AnythingToDouble | | input={1} | output | NaN
            CartesianToPolar | | x={3.0} ; y={4.0} | magnitude | 5.0
            PolarToCartesian | | magnitude={2.0} ; angle={PI / 3} | x | 1.0
            CartesianToComplex | | x={3.0} ; y={4.0} | output | 3.0+4.0i
            PolarToComplex | | magnitude={2.0} ; angle={0.0} | output | 2.0+0.0i
            ComplexToCartesian | | input={3 + 4i} | y | 4.0
            ComplexToPolar | | input={3 + 4i} | magnitude | 5.0
            DoubleToFix | precision=[4, 2] | input={0.375, -0.375, 9.0} | output | fix(0.5,4,2) fix(-0.25,4,2) fix(1.75,4,2)
            DoubleToFix | precision=[4, 2] ; rounding=down ; overflow=wrap | input={2.4} | output | fix(-1.75,4,2)
            FixToFix | precision=[4, 2] ; overflow=grow | input={fix(5, 8, 4)} | output | fix(5.0,6,4)
            FixToDouble | | input={fix(1.5, 8, 4)} | output | 1.5
            ExpressionToToken | k=5 | input={"k + 1"} | output | 6
            StringToInt | | input={"-12"} | output | -12
            StringToDouble | | input={"1e2"} | output | 100.0
            StringToBoolean | | input={"TRUE", "yes"} | output | true false
            StringToUnsignedByteArray | | input={"AB"} | output | {65ub,66ub}
            StringToIntArray | | input={"AB"} | output | {65,66}
            UnsignedByteArrayToString | | input={{65ub}} | output | "A"
            StringLength | | input={"abc"} | output | 3
            StringFunction | function=toUpperCase | input={"ab"} | output | "AB"
            StringCompare | function=endsWith ; ignoreCase=true ; secondString=B | firstString={"ab", "ba"} | output | true false
            StringIndexOf | searchFor=a ; startIndex=1 | inText={"aba", "abb"} | output | 2 -1
            StringMatches | pattern=b+c | matchString={"abbcd", "ac"} | output | true false
            StringReplace | pattern=(a)b ; replacement=$$1 ; replaceAll=false | stringToEdit={"abab"} | output | "aab"
            StringSimpleReplace | pattern=. ; replacement=- | stringToEdit={"a.b."} | output | "a-b-"
            comm.Scrambler | polynomial=7 | input={false, false, false, true} | output | true false true false
            DeScrambler | polynomial=7 | input={true, false, true, false} | output | false false false true
            HadamardCode | index=3 ; log2Length=2 | trigger={1, 1, 1, 1, 1} | output | true false false true true
            HammingCoder | uncodedRate=1 ; codedRate=3 | input={true} | output | true true true
            HammingDecoder | uncodedRate=1 ; codedRate=3 | input={false, true, true, true, false, true} | output | true true
            Slicer | table={0, 1, 2, 3} ; wordLength=2 | input={1.9, 0.5} | output | false true false false
            LineCoder | table={5, 6, 7, 8} ; wordLength=2 | input={false, true} | output | 7
            IntToBits | numberOfBits=3 | input={-3} | output | true false true
            BitsToInt | numberOfBits=3 | input={true, false, true} | output | -3
            ViterbiDecoder | delay=2 | input={true, true, false, true, true, true, false, false} | output | false false true false
            ViterbiDecoder | delay=2 ; softDecoding=true | input={0.9, 1.1, -0.8, 1.0, 1.0, -0.1, -1.0, -1.0} | output | false false true false
            TrellisDecoder | delay=2 | input={-i, -1.0, -i, 1.0} | output | false false true false
            UpSample | factor=3 ; phase=1 | input={4} | output | 0 4 0
            lib.Lattice | reflectionCoefficients={0.5} | input={1.0, 0.0, 0.0} | output | 1.0 -0.5 0.0
            VariableLattice | blockSize=2 | input={1.0, 0.0} ; newCoefficients={{0.25}} | output | 1.0 -0.25
            VariableRecursiveLattice | blockSize=3 | input={1.0, 0.0, 0.0} ; newCoefficients={{0.5}} | output | 1.0 0.5 0.25
            RaisedCosine | length=2 ; symbolInterval=2 ; interpolation=2 | input={1.0} | output | 0.5 1.0
            LMSAdaptive | initialTaps={1.0} ; stepSize=0.5 | input={2.0, 3.0} ; error={0.0, 1.0} | output | 2.0 6.0
            DiscreteRandomSource | pmf={0.0, 1.0} ; values={3, 4} | trigger={1, 1} | output | 4 4
            Triangular | min=2 ; max=2 ; mode=2 | trigger={1} | output | 2.0
            Rician | xMean=3 ; yMean=4 ; standardDeviation=0 | trigger={1} | output | 5.0
            ColtBinomialSelector | trials=9 | populations={4L} | output | 4
            Triangulator | signalPropagationSpeed=1 ; timeWindow=9 | input={{location = {4.0, 5.0}, time = 5.0}, {location = {-4.0, 1.0}, time = 5.0}, {location = {1.0, -1.0}, time = 2.0}} | output | {1.0,1.0}
            """)
    void anActorTurnsStreamsIntoWhatItsDefinitionSays(
            String type, String settings, String inputs, String output, String expected) {
        Moml model = fed(Moml.under(Moml.DDF).actor("A", type, parts(settings)), inputs, false)
                .watch("A." + output);
        assertThat(joined(model.run(Engine.verifying()).values())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8 | NonStrictDelay | initialValue=9 | input={1, nil, 2} | 9@0.0 1@1.0
            8 | Pre | initialValue=9 | input={1, nil, 2} | 9@0.0 1@2.0
            8 | sr.lib.Current | | input={nil, 1, nil} | 1@1.0 1@2.0
            8 | When | | input={1, 2, 3} ; control={true, nil, false} | 1@0.0
            8 | sr.lib.Default | | preferred={1, nil, nil} ; alternate={7, 8, nil} | 1@0.0 8@1.0
            8 | Absent | | trigger={1, 1, 1} |
            8 | IsPresent | | input={1, nil, 1} | true@0.0 false@1.0 true@2.0
            8 | actor.lib.Sampler | | input={1, 2, nil} ; trigger={nil, 1, 1} | 2@1.0
            8 | NonStrictLogicFunction | function=or | input={false, nil, true} | false@0.0 true@2.0
            11 | NonStrictLogicGate | logic=nor | input={false, nil, true} | true@0.0 false@2.0
            8 | SingleTokenDistributor | | input={1, nil, 3} | 1@0.0 3@2.0
            8 | Inhibit | | input={1, 2, 3} ; inhibit={nil, 1, nil} | 1@0.0 3@2.0
            8 | Previous | | input={1, nil, 3} | 1@2.0
            8 | WaitingTime | | waiter={1, nil, nil} ; waitee={nil, nil, 1} | 2.0@2.0
            8 | Wire | initialValue=5 | input={nil, 1, nil} | 5@0.0 1@1.0 1@2.0
            8 | lib.Multiplexor | | input={1, 2, 3} ; select={nil, 0, nil} | 1@0.0 2@1.0 3@2.0
            11 | lib.Multiplexor | | input={1, 2, 3} ; select={nil, 0, nil} | 2@1.0 3@2.0
            11 | BooleanMultiplexor | | trueInput={1, 2, 3} ; falseInput={nil, nil, 9} ; select={nil, true, false} | 2@1.0 9@2.0
            11 | PID | Ki=1 ; Kd=1 | input={1.0, 3.0, nil} | 1.0@0.0 7.0@1.0
            11 | CurrentMicrostep | | trigger={1, nil, nil} | 1@0.0
            11 | ArrayAppend | | input={{1}, nil, nil} ; input={{2}, {3}, {4}} | {1,2}@0.0 {3}@1.0 {4}@2.0
            """)
    void anActorTreatsAbsentInputsAsItsDefinitionSays(
            int version, String type, String settings, String inputs, String expected) {
        Moml model = fed(
                        Moml.under(Moml.SR, "iterations=3", "period=1").actor("A", type, parts(settings)), inputs, true)
                .watch("A.output");
        assertThat(joined((version == 11 ? model.eleven() : model)
                        .run(Engine.verifying())
                        .events()))
                .isEqualTo(Objects.requireNonNullElse(expected, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Round | | input={NaN} | NaN cannot be rounded
            IntToBits | numberOfBits=2 | input={2} | does not fit in 2 bits
            StringToInt | | input={"x"} | is not an int
            StringMatches | pattern=( | matchString={"a"} | no regular expression
            DoubleToFix | overflow=trap | input={9.0} | overflows
            DDFSelect | | input={1} ; control={3} | channel 3 was selected
            HammingCoder | codedRate=8 | input={true} | as 7 and 4 do
            ThrowModelError | | input={true} | A model error.
            """)
    void aWrongValueIsToldWithItsActor(String type, String settings, String inputs, String cause) {
        assertThatThrownBy(() -> fed(Moml.under(Moml.DDF).actor("A", type, parts(settings)), inputs, false)
                        .run())
                .hasMessageContaining(".M.A")
                .hasMessageContaining(cause);
    }

    @Test
    void theActorsWhosePortsTheModelDeclaresUseThemInOrder() {
        String b = Moml.port("b", "input");
        String a = Moml.port("a", "input");
        String inputs = "b={1} ; a={5}";
        assertThat(fed(
                                Moml.under(Moml.DDF)
                                        .actor("A", "ApplyFunction", "function=function(x:int, y:int) x - y", b, a),
                                inputs,
                                false)
                        .watch("A.output")
                        .run()
                        .values())
                .containsExactly("-4");
        assertThat(fed(Moml.under(Moml.DDF).actor("A", "OrderedRecordAssembler", b, a), inputs, false)
                        .watch("A.output")
                        .run()
                        .values())
                .containsExactly("{b = 1, a = 5}");
        assertThat(fed(Moml.under(Moml.DDF).actor("A", "Assert", "expression=a > b", b, a), inputs, false)
                        .watch("A._correspondingOutputPort_a")
                        .run()
                        .values())
                .containsExactly("5");
        assertThat(fed(Moml.under(Moml.DDF).actor("A", "Assert", "expression=a < b", b, a), inputs, false)
                        .failure())
                .contains("Assertion failed.");
        assertThat(fed(
                                Moml.under(Moml.DDF)
                                        .actor("A", "BusAssembler", b, a)
                                        .actor(
                                                "B",
                                                "BusDisassembler",
                                                Moml.port("x", "output"),
                                                Moml.port("y", "output"))
                                        .wire("A.output B.input"),
                                inputs,
                                false)
                        .watch("B.y")
                        .run()
                        .values())
                .containsExactly("5");
        assertThat(fed(
                                Moml.under(Moml.DDF)
                                        .actor(
                                                "A",
                                                "ApplyFunctionOverSequence",
                                                "function=function(x:arrayType(int)) reverse(x)",
                                                Moml.port("a", "input", "tokenConsumptionRate=2")),
                                "a={1, 2}",
                                false)
                        .watch("A.output")
                        .run()
                        .values())
                .containsExactly("2", "1");
    }

    @Test
    void theSinksThatShowTheLastValueRecordItAtTheEnd() {
        assertThat(fed(Moml.under(Moml.DDF).actor("A", "lib.MonitorValue"), "input={1, 2}", false)
                        .runEverywhere()
                        .values())
                .containsExactly("2");
        assertThat(fed(Moml.under(Moml.DDF).actor("A", "BarGraph", "xUnit=2"), "input={{1.0}, {3.0, 4.0}}", false)
                        .runEverywhere()
                        .events())
                .containsExactly("3.0@0.0", "4.0@2.0");
        List<String> lines = new ArrayList<>();
        fed(Moml.under(Moml.SR, "iterations=2").actor("A", "NonStrictDisplay"), "input={1, nil}", true)
                .run(Engine.sequential(), model -> model.onOutput(lines::add));
        assertThat(lines).containsExactly("1", "absent");
    }
}
