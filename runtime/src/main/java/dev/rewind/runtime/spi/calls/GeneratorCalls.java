package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.collections.ReversibleRandom;
import java.util.Objects;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/** The JDK's ways to make a {@link Random} without {@code new}. */
public final class GeneratorCalls {
    private GeneratorCalls() {}

    @Replaces(RandomGeneratorFactory.class)
    @SuppressWarnings("unchecked") // The stand-in is a subclass of what was made.
    public static <T extends RandomGenerator> T create(RandomGeneratorFactory<T> factory, long seed) {
        T generator = factory.create(seed);
        return generator.getClass() == Random.class ? (T) new ReversibleRandom(seed) : generator;
    }

    /** It is in Java 19 and later. */
    @Replaces(Random.class)
    public static Random from(RandomGenerator generator) {
        return generator instanceof Random random ? random : new Delegating(Objects.requireNonNull(generator));
    }

    /** Draws from another generator, which it saves first. Its streams draw through these methods. */
    @SuppressWarnings({"serial", "UnsynchronizedOverridesSynchronized"}) // The JDK's cannot be serialized either.
    private static final class Delegating extends Random implements Replacement {
        private final RandomGenerator generator;

        Delegating(RandomGenerator generator) {
            super(0);
            this.generator = generator;
        }

        private RandomGenerator saved() {
            return Guards.possible(generator);
        }

        @Override
        public void setSeed(long seed) {
            // Random's constructor calls this before there is a generator.
            if (generator != null) {
                throw new UnsupportedOperationException();
            }
        }

        @Override
        public boolean nextBoolean() {
            return saved().nextBoolean();
        }

        @Override
        public void nextBytes(byte[] bytes) {
            saved().nextBytes(bytes);
        }

        @Override
        public int nextInt() {
            return saved().nextInt();
        }

        @Override
        public int nextInt(int bound) {
            return saved().nextInt(bound);
        }

        @Override
        public int nextInt(int origin, int bound) {
            return saved().nextInt(origin, bound);
        }

        @Override
        public long nextLong() {
            return saved().nextLong();
        }

        @Override
        public long nextLong(long bound) {
            return saved().nextLong(bound);
        }

        @Override
        public long nextLong(long origin, long bound) {
            return saved().nextLong(origin, bound);
        }

        @Override
        public float nextFloat() {
            return saved().nextFloat();
        }

        @Override
        public float nextFloat(float bound) {
            return saved().nextFloat(bound);
        }

        @Override
        public float nextFloat(float origin, float bound) {
            return saved().nextFloat(origin, bound);
        }

        @Override
        public double nextDouble() {
            return saved().nextDouble();
        }

        @Override
        public double nextDouble(double bound) {
            return saved().nextDouble(bound);
        }

        @Override
        public double nextDouble(double origin, double bound) {
            return saved().nextDouble(origin, bound);
        }

        @Override
        public double nextGaussian() {
            return saved().nextGaussian();
        }

        @Override
        public double nextGaussian(double mean, double deviation) {
            return saved().nextGaussian(mean, deviation);
        }

        @Override
        public double nextExponential() {
            return saved().nextExponential();
        }
    }
}
