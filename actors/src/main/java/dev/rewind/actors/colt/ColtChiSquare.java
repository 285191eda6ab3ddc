package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's ChiSquare distribution. */
public final class ColtChiSquare extends ColtSource {
    private final Parameter freedom = parameter("freedom", "1.0", Type.DOUBLE).withPort();

    public ColtChiSquare() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("ChiSquare", freedom);
    }
}
