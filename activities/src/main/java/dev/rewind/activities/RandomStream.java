package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import dev.rewind.engine.spi.SplitMix;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.GeometricSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A stream of random numbers that rolls back, and the usual distributions, most of them drawn by Commons RNG. Take one
 * from {@link Site#stream}, or in any other process make one with {@code context.seedFor(name)}. Give each source of
 * chance its own, so that changing one part of a model leaves the numbers of the others as they were.
 */
public final class RandomStream implements RandomGenerator {
    private record Bits(RandomStream stream) implements UniformRandomProvider {
        @Override
        public long nextLong() {
            return stream.nextLong();
        }
    }

    private final UniformRandomProvider bits = new Bits(this);
    /** The commonest sampler is kept: the JIT compiler does not do away with a new one for each draw. */
    private final ZigguratSampler.Exponential unitExponential = ZigguratSampler.Exponential.of(bits);

    private long state;
    private boolean seeded;

    /** A stream that follows from a seed. */
    public RandomStream(long seed) {
        seed(seed);
    }

    /** One that its site seeds when the simulation begins. */
    RandomStream() {}

    void seed(long seed) {
        state = seed;
        seeded = true;
    }

    /** The next 64 bits, by SplitMix64. */
    @Override
    public long nextLong() {
        if (!seeded) {
            throw Misuse.ofState(
                    "[not-started] a site's streams have no seed before the first run. Draw from them in run().");
        }
        state += SplitMix.STEP;
        return SplitMix.mix(state);
    }

    /** True with a probability. */
    public boolean chance(double probability) {
        require(probability >= 0 && probability <= 1, "a probability must be from 0 to 1", probability);
        return nextDouble() < probability;
    }

    /** Uniform between two values, which may be equal. */
    public double uniform(double low, double high) {
        require(low <= high, "the upper end must not be below the lower", high);
        return low + (high - low) * nextDouble();
    }

    /** A whole number from one to another, both included. */
    public int between(int low, int high) {
        require(low <= high, "the upper end must not be below the lower", high);
        return (int) nextLong(low, high + 1L);
    }

    /** Exponential, with this mean. */
    public double exponential(double mean) {
        require(mean >= 0, "a mean must be 0 or more", mean);
        return mean * unitExponential.sample();
    }

    /** Normal. It can be negative, which a duration cannot. */
    public double normal(double mean, double deviation) {
        require(deviation >= 0, "a standard deviation must be 0 or more", deviation);
        return mean + deviation * ZigguratSampler.NormalizedGaussian.of(bits).sample();
    }

    /** Log-normal. The mean and the standard deviation are those of the result, and not of its logarithm. */
    public double logNormal(double mean, double deviation) {
        require(mean > 0, "a mean must be above 0", mean);
        require(deviation >= 0, "a standard deviation must be 0 or more", deviation);
        double variance = StrictMath.log1p(deviation * deviation / (mean * mean));
        return mean * StrictMath.exp(normal(-variance / 2, Math.sqrt(variance)));
    }

    /** Triangular, from its least, likeliest and greatest values. */
    public double triangular(double low, double mode, double high) {
        require(low <= mode && mode <= high, "the mode must lie between the ends", mode);
        double along = (high - low) * nextDouble();
        return along < mode - low
                ? low + Math.sqrt(along * (mode - low))
                : high - Math.sqrt((high - low - along) * (high - mode));
    }

    /** Gamma, whose mean is the product of the two. With a whole shape it is Erlang's distribution. */
    public double gamma(double shape, double scale) {
        requirePositive(shape, scale);
        return AhrensDieterMarsagliaTsangGammaSampler.of(bits, shape, scale).sample();
    }

    /** Beta, between 0 and 1. */
    public double beta(double alpha, double beta) {
        requirePositive(alpha, beta);
        return ChengBetaSampler.of(bits, alpha, beta).sample();
    }

    /** Weibull. */
    public double weibull(double shape, double scale) {
        requirePositive(shape, scale);
        return scale * StrictMath.pow(exponential(1), 1 / shape);
    }

    /** Pareto, whose least value is the scale. */
    public double pareto(double shape, double scale) {
        requirePositive(shape, scale);
        return scale * StrictMath.exp(exponential(1 / shape));
    }

    /** Poisson, with this mean. */
    public int poisson(double mean) {
        require(mean >= 0, "a mean must be 0 or more", mean);
        return mean == 0 ? 0 : PoissonSampler.of(bits, mean).sample();
    }

    /** The number of failures before the first success. */
    public int geometric(double probability) {
        require(
                probability > 0 && probability <= 1,
                "a probability of success must be above 0, and at most 1",
                probability);
        return GeometricSampler.of(bits, probability).sample();
    }

    /** The number of successes in some trials. It takes time in proportion to the successes. */
    public int binomial(int trials, double probability) {
        require(trials >= 0, "a number of trials must be 0 or more", trials);
        int successes = 0;
        for (long used = 0; probability != 0 && (used += geometric(probability) + 1L) <= trials; ) {
            successes++;
        }
        return successes;
    }

    /** One of some things, each as likely. */
    public <T> T pick(List<? extends T> things) {
        require(!things.isEmpty(), "there must be something to pick", 0);
        return things.get(nextInt(things.size()));
    }

    /** An index, with a probability in proportion to the weight there. */
    public int weighted(double... weights) {
        double total = 0;
        for (double weight : weights) {
            require(weight >= 0, "a weight must be 0 or more", weight);
            total += weight;
        }
        require(total > 0 && Double.isFinite(total), "the weights must have a finite sum above 0", total);
        double point = nextDouble(total);
        int index = 0;
        for (double reached = weights[0]; reached <= point; reached += weights[index]) {
            index++;
        }
        return index;
    }

    /** A value from a distribution that is given by its quantile function, such as an {@link Empirical} one. */
    public double draw(DoubleUnaryOperator quantile) {
        return quantile.applyAsDouble(nextDouble());
    }

    private static void requirePositive(double first, double second) {
        require(first > 0, "a distribution's shape must be above 0", first);
        require(second > 0, "a distribution's shape and scale must be above 0", second);
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw Misuse.ofArgument("[distribution] " + rule + ", not " + value);
        }
    }
}
