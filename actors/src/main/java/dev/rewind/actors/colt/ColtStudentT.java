package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends draws from Colt's StudentT distribution. */
public final class ColtStudentT extends ColtSource {
    private final Parameter freedom = parameter("freedom", "1.0", Type.DOUBLE).withPort();

    public ColtStudentT() {
        super(Type.DOUBLE);
    }

    @Override
    protected void produce() {
        send("StudentT", freedom);
    }
}
