package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Beta distribution. */
public final class ColtBeta extends ColtSource {
    private final Parameter alpha = parameter("alpha", "2.0", Type.DOUBLE).withPort();
    private final Parameter beta = parameter("beta", "2.0", Type.DOUBLE).withPort();

    public ColtBeta() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("Beta", alpha, beta);
    }
}
