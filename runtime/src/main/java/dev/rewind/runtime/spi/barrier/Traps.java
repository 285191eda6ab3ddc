package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Refusal;
import org.jspecify.annotations.Nullable;

/** Stands before what a woven library does that could not be undone, on paths that most programs never take. */
public final class Traps {
    private Traps() {}

    /** Throws in a simulation's event, or if the object whose method is running has a live checkpoint. */
    public static void check(@Nullable Object self, String problem) {
        if (Ambient.isLoading()) {
            return;
        }
        Checkpoint owner = self == null || Ownership.isConstant(self) ? null : Ownership.ownerOf(self);
        if (Ambient.inSimulation() || (owner != null && owner.isCheckpointing())) {
            throw Refusal.of(problem);
        }
    }
}
