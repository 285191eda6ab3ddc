package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's VonMises distribution. */
public final class ColtVonMises extends ColtSource {
    private final Parameter freedom = parameter("freedom", "1.0", Type.DOUBLE).withPort();

    public ColtVonMises() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("VonMises", freedom);
    }
}
