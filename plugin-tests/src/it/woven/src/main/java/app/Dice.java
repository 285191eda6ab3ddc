package app;

import org.apache.commons.math3.random.MersenneTwister;

@dev.rewind.runtime.Reversible
class Dice {
    private final MersenneTwister generator = new MersenneTwister(1);

    long roll() {
        return generator.nextLong();
    }
}
