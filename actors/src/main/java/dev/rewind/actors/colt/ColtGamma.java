package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Gamma distribution. */
public final class ColtGamma extends ColtSource {
    private final Parameter alpha = parameter("alpha", "1.0", Type.DOUBLE).withPort();
    private final Parameter lambda = parameter("lambda", "1.0", Type.DOUBLE).withPort();

    public ColtGamma() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("Gamma", alpha, lambda);
    }
}
