package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Logarithmic distribution. */
public final class ColtLogarithmic extends ColtSource {
    private final Parameter p = parameter("p", "0.5", Type.DOUBLE).withPort();

    public ColtLogarithmic() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("Logarithmic", p);
    }
}
