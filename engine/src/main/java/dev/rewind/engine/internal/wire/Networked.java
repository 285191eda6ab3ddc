package dev.rewind.engine.internal.wire;

import dev.rewind.engine.Engine;
import org.jspecify.annotations.Nullable;

/** Lets Rewind's other modules put an engine on several nodes, without making that part of its API. */
public abstract class Networked {
    protected Networked() {}

    /** The same engine on several nodes. */
    public static Engine across(Networked engine, Network nodes) {
        return engine.on(nodes);
    }

    /** What was given to {@link #across}, if anything was. */
    public static @Nullable Network networkOf(Networked engine) {
        return engine.network();
    }

    protected abstract Engine on(Network nodes);

    protected abstract @Nullable Network network();
}
