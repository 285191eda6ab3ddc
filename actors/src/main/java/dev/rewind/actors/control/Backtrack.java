package dev.rewind.actors.control;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Snapshots;
import dev.rewind.model.Type;

/**
 * On a true {@code checkpoint}, saves the state of the backtracking actors in its container and sends a handle. A handle
 * on {@code rollback} restores that state, and forgets the later handles. Time and queued events are untouched.
 */
public final class Backtrack extends Actor {
    private final Input checkpoint = input("checkpoint", Type.BOOLEAN);
    private final Input rollback = input("rollback", Type.LONG);
    private final Output handle = output("handle", Type.LONG);
    private final Snapshots snapshots = context().snapshots();

    @Override
    public void fire() {
        if (checkpoint.takeAnyTrue()) {
            handle.send(snapshots.save());
        }
        if (rollback.hasToken()) {
            snapshots.restore(rollback.take().longValue());
        }
    }
}
