package dev.rewind.actors.internal;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** A source that retires after a number of firings. */
public abstract class CountedSource extends Source {
    private final Parameter firingCountLimit = parameter("firingCountLimit", "NONE", Type.INT);
    private int firings;

    protected CountedSource(Type type) {
        super(type);
        parameter("NONE", "0", Type.INT);
    }

    @Override
    public void initialize() {
        firings = 0;
    }

    @Override
    public final void fire() {
        super.fire();
        int limit = firingCountLimit.intValue();
        if (limit > 0 && ++firings >= limit) {
            retire();
        }
    }
}
