package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Binomial distribution. */
public final class ColtBinomial extends ColtSource {
    private final Parameter n = parameter("n", "1", Type.INT).withPort();
    private final Parameter p = parameter("p", "0.5", Type.DOUBLE).withPort();

    public ColtBinomial() {
        super(Type.INT);
    }

    @Override
    protected void produce() {
        send("Binomial", n, p);
    }
}
