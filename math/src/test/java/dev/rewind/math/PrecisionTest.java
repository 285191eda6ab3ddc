package dev.rewind.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrecisionTest {
    @Property(tries = 200, seed = "1")
    void everyFormatReadsWhatItPrints(
            @ForAll boolean signed,
            @ForAll @IntRange(min = 2, max = 200) int length,
            @ForAll @IntRange(min = -200, max = 200) int exponent) {
        Precision precision = new Precision(signed ? 1 : 0, length, exponent);
        for (var format : List.of(
                Precision.INTEGER_FRACTION, Precision.LENGTH_INTEGER, Precision.LENGTH_EXPONENT, Precision.VHDL)) {
            Precision read = new Precision(precision.toString(format));
            assertThat(read).isEqualTo(precision).hasToString(precision.toString(format));
        }
    }

    @Property(tries = 200, seed = "1")
    void fixedPointSumsAndProductsAreExact(@ForAll byte a, @ForAll byte b, @ForAll boolean signed) {
        FixPoint x = new FixPoint(BigInteger.valueOf(a), new Precision("3.5"));
        FixPoint y = new FixPoint(BigInteger.valueOf(signed ? b : b & 0xff), new Precision(signed ? "6.2" : "U6.2"));
        double right = (signed ? b : b & 0xff) / 4.0;
        assertThat(x.add(y).value().doubleValue()).isEqualTo(a / 32.0 + right);
        assertThat(x.subtract(y).value().doubleValue()).isEqualTo(a / 32.0 - right);
        assertThat(x.multiply(y).value()).isEqualByComparingTo(new BigDecimal(a / 32.0 * right));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0.0", "(3.2", "2:3", "2147483647.1"})
    void anImpossiblePrecisionIsRefused(String text) {
        assertThatThrownBy(() -> new Precision(text)).isInstanceOf(IllegalArgumentException.class);
    }
}
