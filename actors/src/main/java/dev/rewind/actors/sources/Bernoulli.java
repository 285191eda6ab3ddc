package dev.rewind.actors.sources;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends true with {@code trueProbability}, and otherwise false. */
public final class Bernoulli extends RandomSource {
    private final Parameter trueProbability = parameter("trueProbability", "0.5", Type.DOUBLE);

    public Bernoulli() {
        super(Type.BOOLEAN);
    }

    @Override
    void produce() {
        output.send(random.nextDouble() < trueProbability.doubleValue());
    }
}
