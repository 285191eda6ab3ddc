package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Poisson distribution. */
public final class ColtPoisson extends ColtSource {
    private final Parameter mean = parameter("mean", "1.0", Type.DOUBLE).withPort();

    public ColtPoisson() {
        super(Type.INT);
    }

    @Override
    protected void produce() {
        send("Poisson", mean);
    }
}
