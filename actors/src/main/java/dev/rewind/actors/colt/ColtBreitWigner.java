package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's BreitWigner distribution. */
public final class ColtBreitWigner extends ColtSource {
    private final Parameter mean = parameter("mean", "1.0", Type.DOUBLE).withPort();
    private final Parameter gamma = parameter("gamma", "1.0", Type.DOUBLE).withPort();
    private final Parameter cut = parameter("cut", "1.0", Type.DOUBLE).withPort();

    public ColtBreitWigner() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("BreitWigner", mean, gamma, cut);
    }
}
