package dev.rewind.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

/** Holds functions against their textbook definitions, worked out here the slow way. */
class DefinitionsTest {
    @Property(tries = 20, seed = "1")
    void theFourierTransformIsTheSumThatDefinesIt(@ForAll long seed, @ForAll @IntRange(max = 5) int order) {
        Random random = new Random(seed);
        int size = 1 << order;
        Complex[] samples = Stream.generate(() -> new Complex(random.nextGaussian(), random.nextGaussian()))
                .limit(size)
                .toArray(Complex[]::new);
        Complex[] spectrum = Fourier.forward(samples);
        Complex[] back = Fourier.inverse(spectrum);
        for (int k = 0; k < size; k++) {
            Complex sum = Complex.ZERO;
            for (int n = 0; n < size; n++) {
                sum = sum.add(samples[n].multiply(new Complex(0, -2 * Math.PI * k * n / size).exp()));
            }
            assertThat(spectrum[k].subtract(sum).abs()).isLessThan(1e-10);
            assertThat(back[k].subtract(samples[k]).abs()).isLessThan(1e-12);
        }
    }

    @Property(tries = 50, seed = "1")
    void aDeterminantOfOrderThreeFollowsTheRuleOfSarrus(@ForAll long seed) {
        double[][] m = DoubleMatrixMath.toMatrixFromArray(
                new Random(seed).doubles(9, -1, 1).toArray(), 3, 3);
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += m[0][i] * (m[1][(i + 1) % 3] * m[2][(i + 2) % 3] - m[1][(i + 2) % 3] * m[2][(i + 1) % 3]);
        }
        assertThat(DoubleMatrixMath.determinant(m)).isCloseTo(sum, within(1e-12));
    }

    @Property(tries = 200, seed = "1")
    void aFixedPointQuotientIsTheNearestStepThatFits(@ForAll byte dividend, @ForAll byte divisor) {
        Assume.that(divisor != 0);
        Precision sixteenths = new Precision(8, 4);
        FixPoint quotient = new FixPoint(BigInteger.valueOf(dividend), sixteenths)
                .divide(new FixPoint(BigInteger.valueOf(divisor), sixteenths));
        double steps = Math.max(-128, Math.min(127, Math.rint(16.0 * dividend / divisor)));
        assertThat(quotient.value()).isEqualByComparingTo(BigDecimal.valueOf(steps / 16));
    }

    @Test
    void aPrecisionsRangeIsThatOfTwosComplement() {
        assertThat(new Precision(8, 4).findMinimum()).isEqualByComparingTo("-8");
        assertThat(new Precision(8, 4).findMaximum()).isEqualByComparingTo("7.9375");
        assertThat(new Precision(0, 3, 2).findMaximum()).isEqualByComparingTo("28");
        assertThat(new Precision(8, 4)).isEqualTo(new Precision(1, 8, -4)).hasSameHashCodeAs(new Precision(1, 8, -4));
    }

    @Test
    void partsOfArraysAndMatricesAreTakenInRowOrder() {
        assertThat(DoubleArrayMath.append(new double[] {1, 2, 3}, 1, 2, new double[] {4, 5}, 0, 1))
                .containsExactly(2, 3, 4);
        assertThat(DoubleArrayMath.applyBinaryOperation(Math::pow, new double[] {2, 3}, new double[] {3, 2}))
                .containsExactly(8, 9);
        assertThat(DoubleMatrixMath.fromMatrixToArray(new double[][] {{1, 2, 3}, {4, 5, 6}}, 2, 2))
                .containsExactly(1, 2, 4, 5);
    }

    @Test
    void aColumnThatAddsNothingIsOrthogonalizedToZero() {
        assertThat(DoubleMatrixMath.orthogonalizeColumns(new double[][] {{1, 2, 1}, {0, 0, 3}}))
                .isDeepEqualTo(new double[][] {{1, 0, 0}, {0, 0, 3}});
    }

    @Test
    void argumentsThatDoNotFitAreRefused() {
        double[][] wide = new double[1][2];
        List<Runnable> calls = List.of(
                () -> DoubleMatrixMath.multiply(wide, wide),
                () -> DoubleMatrixMath.add(wide, new double[2][1]),
                () -> DoubleMatrixMath.determinant(wide),
                () -> DoubleMatrixMath.transpose(new double[][] {{1}, {1, 2}}),
                () -> DoubleMatrixMath.qr(new double[][] {{1, 2}, {2, 4}}),
                () -> DoubleArrayMath.padMiddle(new double[3], 2),
                () -> new Precision(2, 8, 0),
                () -> new FixPoint(BigInteger.valueOf(128), new Precision(8, 4)));
        calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call::run));
    }
}
