package dev.rewind.actors.internal;

import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A source with its own random stream. On a reset the stream goes on, unless {@code resetOnEachRun}. */
public abstract class RandomSource extends Source {
    private final Parameter seed = parameter("seed", "0L", Type.LONG).sharedAmong("random");
    protected final Random random = new Random(0);
    private final Parameter resetOnEachRun =
            parameter("resetOnEachRun", "false", Type.BOOLEAN).sharedAmong("random");
    private final @Nullable Parameter privateSeed =
            context().ptolemy() == PtolemyVersion.V11 ? parameter("privateSeed", "", Type.LONG) : null;
    private boolean seeded;

    protected RandomSource(Type type) {
        super(type);
    }

    @Override
    public void initialize() {
        if (!seeded || resetOnEachRun.booleanValue()) {
            seed(seedValue());
        }
        seeded = true;
    }
    /** Starts the stream. */
    protected void seed(long value) {
        random.setSeed(value);
    }

    private long seedValue() {
        if (privateSeed != null && privateSeed.hasValue()) {
            return privateSeed.value().longValue();
        }
        long given = seed.value().longValue();
        return given == 0 ? context().seed() : given + context().fullName().hashCode();
    }
}
