package dev.rewind.actors.sources;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.CountedSource;
import dev.rewind.actors.internal.Timetable;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends each of {@code values} at the firing that {@code indexes} gives, counted from 0, and zero at the others. */
public final class Pulse extends CountedSource {
    private final Parameter indexes = parameter("indexes", "{0, 1}", Type.arrayOf(Type.INT));
    private final Parameter values = parameter("values", "{1, 0}");
    private final Parameter repeat = parameter("repeat", "false", Type.BOOLEAN);
    private int firing;
    private int next;

    public Pulse() {
        super(Type.UNKNOWN);
    }

    @Override
    public void prepare() {
        ArrayParameter.check("values", values);
        Timetable.check("indexes", indexes.value(), values.value());
    }

    @Override
    public void inferTypes() {
        output.atLeast(values.type().element());
    }

    @Override
    public void initialize() {
        super.initialize();
        firing = 0;
        next = 0;
    }

    @Override
    protected void produce() {
        Token at = indexes.value();
        // Of equal indexes the first counts.
        while (next < at.length() && at.get(next).intValue() < firing) {
            next++;
        }
        if (next >= at.length() && repeat.booleanValue()) {
            firing = 0;
            next = 0;
        }
        boolean pending = next < at.length();
        output.send(
                pending && at.get(next).intValue() == firing
                        ? values.value().get(next++)
                        : values.value().get(0).zero());
        if (pending) {
            firing++;
        }
    }
}
