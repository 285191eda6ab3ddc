package dev.rewind.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.model.internal.expr.SyntaxReader;
import dev.rewind.model.internal.expr.Typing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExpressionTest {
    private static final Pattern EXAMPLE = Pattern.compile("^\\| `(.*?)` \\| `(.*?)` \\| `(.*?)` \\|$");

    static Stream<List<String>> examples() throws IOException {
        return Files.readAllLines(Path.of("../docs/expressions.md")).stream()
                .map(line -> EXAMPLE.matcher(line.replace("\\|", "|")))
                .filter(Matcher::matches)
                .map(match -> List.of(match.group(1), match.group(2), match.group(3)));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theManualsExamplesHold(List<String> row) {
        Token value = Token.evaluate(row.get(0));
        assertThat(value).hasToString(row.get(1));
        assertThat(value.type()).hasToString(row.get(2));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theInferredTypeAcceptsTheValue(List<String> row) {
        Type inferred = Typing.of(SyntaxReader.parse(row.get(0)), name -> null);
        assertThat(inferred).isNotEqualTo(Type.GENERAL);
        assertThat(inferred.accepts(Token.evaluate(row.get(0)).type()))
                .as("%s", inferred)
                .isTrue();
    }

    @Property(tries = 300, seed = "1")
    void operatorsOnIntsAreJavas(@ForAll short a, @ForAll short b, @ForAll @IntRange(min = 1, max = 31) int c) {
        String text = "a + b * a % c - b / c << c % 5 & a # b >>> c | ~a"
                .replace("a", "(" + a + ")")
                .replace("b", "(" + b + ")")
                .replace("c", "" + c);
        assertThat(Token.evaluate(text).intValue()).isEqualTo(a + b * a % c - b / c << c % 5 & a ^ b >>> c | ~a);
    }

    @Property(tries = 300, seed = "1")
    void aPrintedStringReadsBack(@ForAll String text) {
        assertThat(Token.evaluate(Token.of(text).toString()).stringValue()).isEqualTo(text);
    }

    @Property(tries = 300, seed = "1")
    void aPrintedDoubleReadsBackToThirteenDecimals(@ForAll long bits) {
        double value = Double.longBitsToDouble(new Random(bits).nextLong() >>> 2);
        assertThat(Math.abs(Token.evaluate(Token.of(value).toString()).doubleValue() - value))
                .isLessThanOrEqualTo(value > 0.001 ? 1e-13 : value * 1e-13);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 +                                ; ends too soon
            1 / 0                              ; division by zero
            1L + 1.0                           ; does not apply to long and double
            2 ^ 0.5                            ; use pow
            {1, 2}(2)                          ; outside an array of length 2
            "a".getClass()                     ; no field or method getClass
            exit(0)                            ; no function exit
            repeat(MaxInt, 0)                  ; holds from 0 to
            (function(f) f(f))(function(f) f(f)) ; too deeply
            """)
    void aFaultSaysWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> Token.evaluate(text))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> Token.evaluate("(".repeat(600) + "1" + ")".repeat(600)))
                .hasMessageContaining("nested");
    }

    @Test
    void functionsThatDifferOnlyInTheirParametersNamesAreEqual() {
        assertThat(Token.evaluate("(function(k) function(x) x + k)(2)"))
                .isEqualTo(Token.evaluate("function(y) y + 2"))
                .isNotEqualTo(Token.evaluate("function(y) y + 3"));
    }
}
