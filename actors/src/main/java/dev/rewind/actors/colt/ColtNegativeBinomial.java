package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's NegativeBinomial distribution. */
public final class ColtNegativeBinomial extends ColtSource {
    private final Parameter n = parameter("n", "1", Type.INT).withPort();
    private final Parameter p = parameter("p", "0.5", Type.DOUBLE).withPort();

    public ColtNegativeBinomial() {
        super(Type.INT);
    }

    @Override
    protected void produce() {
        send("NegativeBinomial", n, p);
    }
}
