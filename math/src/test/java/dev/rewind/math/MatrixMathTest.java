package dev.rewind.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MatrixMathTest {
    private static double[][] random(long seed, int rows, int columns) {
        return DoubleMatrixMath.toMatrixFromArray(
                new Random(seed).doubles((long) rows * columns, -1, 1).toArray(), rows, columns);
    }

    @Property(tries = 100, seed = "1")
    void aMatrixTimesItsInverseIsTheIdentity(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int order) {
        double[][] matrix = random(seed, order, order);
        double[][] product = DoubleMatrixMath.multiply(matrix, DoubleMatrixMath.inverse(matrix));
        assertThat(DoubleMatrixMath.within(product, DoubleMatrixMath.identity(order), 1e-8))
                .isTrue();
    }

    @Property(tries = 100, seed = "1")
    void householderAndGramSchmidtAgree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int columns) {
        double[][] matrix = random(seed, 6, columns);
        double[][][] factors = DoubleMatrixMath.qr(matrix);
        assertThat(DoubleMatrixMath.within(factors[0], DoubleMatrixMath.orthonormalizeColumns(matrix), 1e-9))
                .isTrue();
        assertThat(DoubleMatrixMath.within(DoubleMatrixMath.multiply(factors[0], factors[1]), matrix, 1e-12))
                .isTrue();
    }

    @Test
    void singularityDoesNotDependOnScale() {
        assertThat(DoubleMatrixMath.inverse(new double[][] {{0x1p-80, 0}, {0, 4}})[0][0])
                .isEqualTo(0x1p80);
        assertThatThrownBy(() ->
                        DoubleMatrixMath.inverse(new double[][] {{0.1, 0.2, 0.3}, {0.4, 0.5, 0.6}, {0.7, 0.8, 0.9}}))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aNormSurvivesSquaresThatOverflow() {
        assertThat(DoubleArrayMath.l2norm(new double[] {0x3p600, 0x4p600})).isEqualTo(0x5p600);
    }

    @Test
    void notANumberIsWithinNoBound() {
        assertThat(DoubleArrayMath.within(new double[] {Double.NaN}, new double[] {1}, 1e300))
                .isFalse();
    }
}
