package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Exponential distribution. */
public final class ColtExponential extends ColtSource {
    private final Parameter lambda = parameter("lambda", "1.0", Type.DOUBLE).withPort();

    public ColtExponential() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("Exponential", lambda);
    }
}
