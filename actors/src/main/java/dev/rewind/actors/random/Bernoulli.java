package dev.rewind.actors.random;

import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends true with {@code trueProbability}, and otherwise false. */
public final class Bernoulli extends RandomSource {
    private final Parameter trueProbability = parameter("trueProbability", "0.5", Type.DOUBLE);

    public Bernoulli() {
        super(Type.BOOLEAN);
    }

    @Override
    protected void produce() {
        output.send(random.nextDouble() < trueProbability.doubleValue());
    }
}
