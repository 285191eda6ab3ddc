package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.FieldPath;
import dev.rewind.runtime.spi.FrozenObjects;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.barrier.LazyFields;
import dev.rewind.runtime.spi.barrier.Statics;
import java.lang.invoke.VarHandle;
import java.util.Optional;

/** The reasons why an object may not be written. */
public enum Freeze {
    /** It is an error once there is anything to roll back. */
    STATIC,

    /** It is an error inside a simulation only: the rest of the program may use a woven library as it always has. */
    LIBRARY,

    /** It is an error inside a simulation; between runs the object is the user's again. */
    SHARED;

    /** Throws if writing to the target is an error now. The text of {@code what} says which part is written. */
    public void check(Object target, Object what) {
        if (LazyFields.isFilling(target, what)) {
            // Another thread that sees a flag set must also see the value that was stored before it.
            VarHandle.releaseFence();
        } else if (Ambient.inSimulation()
                ? !(this == LIBRARY && Ambient.isLoading())
                : this == STATIC && History.used) {
            throw Refusal.of(this == SHARED ? shared(target, what) : constant(what, Statics.pathTo(target)));
        }
    }

    private static String shared(Object target, Object what) {
        Optional<FieldPath> path = FrozenObjects.pathTo(target);
        if (path.filter(Statics::startsAtStatic).isPresent()) {
            return constant(what, path);
        }
        return "[shared-state] write to " + what + ", which several "
                + (path.isPresent() ? "processes" : "processes or simulations")
                + " reach and which is therefore frozen."
                + " Give each process its own copy, or let one process own it and send that process events."
                + path.map(FieldPath::sentence).orElse("");
    }

    private static String constant(Object what, Optional<FieldPath> path) {
        return "[static-state] write to " + what + ", which a static field reaches, so no rollback could undo it."
                + " Give each owner its own copy, or mark the static field @Untracked."
                + path.map(FieldPath::sentence).orElse("");
    }
}
