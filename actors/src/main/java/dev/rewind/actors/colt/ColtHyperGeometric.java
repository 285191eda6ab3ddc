package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's HyperGeometric distribution. */
public final class ColtHyperGeometric extends ColtSource {
    private final Parameter population = parameter("N", "2", Type.INT).withPort();
    private final Parameter s = parameter("s", "1", Type.INT).withPort();
    private final Parameter n = parameter("n", "1", Type.INT).withPort();

    public ColtHyperGeometric() {
        super(Type.INT);
    }

    @Override
    protected void produce() {
        send("HyperGeometric", population, s, n);
    }
}
