package dev.rewind.actors.sources;

import dev.rewind.actors.internal.CountedSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends {@code value} at each firing. */
public final class Const extends CountedSource {
    private final Parameter value = parameter("value", "1");

    public Const() {
        super(Type.UNKNOWN);
    }

    @Override
    public void inferTypes() {
        output.atLeast(value.type());
    }

    @Override
    protected void produce() {
        output.send(value.value());
    }
}
