package dev.rewind.actors.sources;

import dev.rewind.actors.internal.CountedSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the text {@code value} at each firing. In it, {@code $name} stands for a variable's value. */
public final class StringConst extends CountedSource {
    private final Parameter value = stringParameter("value", "");

    public StringConst() {
        super(Type.STRING);
    }

    @Override
    protected void produce() {
        output.send(value.value());
    }
}
