package dev.rewind.engine.internal.sequential;

import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.PendingEvents;

/**
 * Starts processes whose state and events are about to be read from a snapshot. Their output has been given, and of
 * their events only the callbacks are kept, for the objects that those hold.
 */
public final class RestartingExecutor extends SequentialExecutor {
    public RestartingExecutor(ProcessControl[] processes, PendingEvents pending) {
        super(processes, pending);
        skipEffects(new BatchKey(), null);
    }

    @Override
    protected void dispatch(int slot) {
        if (events.port(slot) == ProcessControl.CALLBACK_PORT) {
            super.dispatch(slot);
        } else {
            events.remove(slot);
        }
    }
}
