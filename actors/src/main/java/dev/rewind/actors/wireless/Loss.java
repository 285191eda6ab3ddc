package dev.rewind.actors.wireless;

import dev.rewind.model.Context;
import dev.rewind.model.Parameter;
import dev.rewind.model.Station;
import dev.rewind.model.Token;
import java.util.Random;

/** Decides by chance which links carry a token. */
final class Loss {
    private final Parameter probability;
    private final Parameter distance;
    private final Random random = new Random(0);

    Loss(Parameter probability, Parameter distance) {
        this.probability = probability;
        this.distance = distance;
    }

    void seed(Parameter seed, Context context) {
        random.setSeed(
                seed.value().longValue() == 0 ? context.seed() : seed.value().longValue());
    }

    /** Draws one number, whatever the probability. Locations are needed only if the probability uses the distance. */
    boolean spares(Station sender, Station listener) {
        if (probability.dependsOn(distance)) {
            distance.set(Token.of(sender.distanceTo(listener)));
        }
        return random.nextDouble() >= probability.doubleValue();
    }
}
