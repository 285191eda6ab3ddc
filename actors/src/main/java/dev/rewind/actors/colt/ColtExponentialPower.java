package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's ExponentialPower distribution. */
public final class ColtExponentialPower extends ColtSource {
    private final Parameter tau = parameter("tau", "1.0", Type.DOUBLE).withPort();

    public ColtExponentialPower() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("ExponentialPower", tau);
    }
}
