package dev.rewind.engine.internal.wire;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets Rewind's other modules put an engine on several nodes and report progress, without making that part of its API. */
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

    /** Who is told of a run's progress. */
    public static Consumer<? super Progress> listenerOf(Networked engine) {
        return engine.listener();
    }

    protected abstract Consumer<? super Progress> listener();

    protected abstract Engine on(Network nodes);

    protected abstract @Nullable Network network();
}
