package dev.rewind.actors.sources;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;
import java.util.Random;

/** A source with its own random stream. */
abstract class RandomSource extends Source {
    private final Parameter seed = parameter("seed", "0L", Type.LONG).sharedAmong("random");
    final Random random = new Random(0);

    RandomSource(Type type) {
        super(type);
        parameter("resetOnEachRun", "false", Type.BOOLEAN).sharedAmong("random");
    }

    @Override
    public void initialize() {
        long given = seed.value().longValue();
        random.setSeed(
                given == 0 ? context().seed() : given + context().fullName().hashCode());
    }
}
