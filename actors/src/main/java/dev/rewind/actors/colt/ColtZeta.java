package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's Zeta distribution. */
public final class ColtZeta extends ColtSource {
    private final Parameter ro = parameter("ro", "1.0", Type.DOUBLE).withPort();
    private final Parameter pk = parameter("pk", "1.0", Type.DOUBLE).withPort();

    public ColtZeta() {
        super(Type.INT);
    }

    @Override
    protected void produce() {
        send("Zeta", ro, pk);
    }
}
