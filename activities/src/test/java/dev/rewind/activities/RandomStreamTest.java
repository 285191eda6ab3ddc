package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;

/** Each sample's distribution function is held against Commons Math's. */
class RandomStreamTest {
    private static final int DRAWS = 20_000;

    /** Kolmogorov's limit for one chance in ten thousand. */
    private static final double TOLERANCE = 2.23 / Math.sqrt(DRAWS);

    private final RandomStream stream = new RandomStream(1);

    private static void follows(DoubleSupplier draw, DoubleUnaryOperator cumulative) {
        double[] sample = DoubleStream.generate(draw).limit(DRAWS).sorted().toArray();
        double worst = IntStream.range(0, DRAWS)
                .filter(i -> i == DRAWS - 1 || sample[i + 1] > sample[i])
                .mapToDouble(i -> Math.abs((i + 1.0) / DRAWS - cumulative.applyAsDouble(sample[i])))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(TOLERANCE);
    }

    private static void follows(DoubleSupplier draw, RealDistribution oracle) {
        follows(draw, value -> oracle.cumulativeProbability(value));
    }

    private static void follows(DoubleSupplier draw, IntegerDistribution oracle) {
        follows(draw, value -> oracle.cumulativeProbability((int) value));
    }

    @Test
    void theContinuousDistributionsAreWhatTheirNamesSay() {
        follows(() -> stream.uniform(2, 5), new UniformRealDistribution(2, 5));
        follows(() -> stream.exponential(3), new ExponentialDistribution(3));
        follows(() -> stream.normal(1, 2), new NormalDistribution(1, 2));
        follows(() -> stream.triangular(2, 5, 12), new TriangularDistribution(2, 5, 12));
        follows(() -> stream.gamma(0.5, 2), new GammaDistribution(0.5, 2));
        follows(() -> stream.gamma(3, 2), new GammaDistribution(3, 2));
        follows(() -> stream.beta(2, 5), new BetaDistribution(2, 5));
        follows(() -> stream.weibull(1.5, 4), new WeibullDistribution(1.5, 4));
        follows(() -> stream.pareto(2.5, 3), new ParetoDistribution(3, 2.5));
        LogNormalDistribution logNormal = new LogNormalDistribution(1, 0.5);
        follows(
                () -> stream.logNormal(logNormal.getNumericalMean(), Math.sqrt(logNormal.getNumericalVariance())),
                logNormal);
    }

    @Test
    void theDiscreteDistributionsAreWhatTheirNamesSay() {
        follows(() -> stream.between(-1, 4), new UniformIntegerDistribution(-1, 4));
        follows(() -> stream.pick(List.of(1, 2, 3)), new UniformIntegerDistribution(1, 3));
        follows(() -> stream.poisson(3), new PoissonDistribution(3));
        follows(() -> stream.poisson(80), new PoissonDistribution(80));
        follows(() -> stream.geometric(0.3), new GeometricDistribution(0.3));
        follows(() -> stream.binomial(12, 0.3), new BinomialDistribution(12, 0.3));
        follows(() -> stream.chance(0.3) ? 1 : 0, new BinomialDistribution(1, 0.3));
        follows(() -> stream.weighted(0, 1, 0, 3), new EnumeratedIntegerDistribution(new int[] {1, 3, 3, 3}));
    }

    @Test
    void anEmpiricalDistributionFollowsItsMeasurements() {
        Empirical discrete = Empirical.discrete(7, 1, 7, 2);
        follows(() -> stream.draw(discrete), new EnumeratedIntegerDistribution(new int[] {1, 2, 7, 7}));
        Empirical continuous = Empirical.continuous(5, 0, 1);
        follows(() -> stream.draw(continuous), value -> value < 1 ? value / 2 : 0.5 + (value - 1) / 8);
    }

    @Test
    void theBitsAreThoseOfSplitMix64() {
        SplittableRandom oracle = new SplittableRandom(1);
        assertThat(stream.longs(5).toArray())
                .isEqualTo(LongStream.generate(oracle::nextLong).limit(5).toArray());
    }

    @Test
    void aParameterOutOfRangeIsAnError() {
        for (Runnable draw : List.<Runnable>of(
                () -> stream.exponential(-1),
                () -> stream.triangular(1, 0, 2),
                () -> stream.gamma(0, 1),
                () -> stream.binomial(3, 1.5),
                () -> stream.weighted(0, 0),
                () -> stream.pick(List.of()),
                Empirical::discrete)) {
            assertThatThrownBy(draw::run).hasMessageContaining("[distribution]");
        }
    }
}
