package dev.rewind.engine.internal.process;

import dev.rewind.engine.SimulationException;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.barrier.Writes;

/** Gives the processes' state the owners that make it log its writes, and takes them away again. */
public final class Owners {
    private Owners() {}

    /**
     * Has the state of every process log to a journal.
     *
     * @throws SimulationException if a process holds something that cannot be undone
     */
    public static void give(ProcessControl[] processes, Journal journal) {
        // Only inside a simulation is what several processes reach left frozen.
        Ambient.Host outer = Ambient.enter(new BetweenEvents());
        try {
            for (ProcessControl process : processes) {
                give(process, Ownership.forProcess(journal));
            }
        } finally {
            Ambient.enter(outer);
        }
    }

    private static void give(ProcessControl process, Checkpoint owner) {
        process.owner = owner;
        try {
            Writes.adopt(owner, process.state());
        } catch (IllegalStateException | Refusal refusal) {
            throw new SimulationException(process.name() + ": " + refusal.getMessage(), null);
        }
    }

    /** The surroundings of a walk over the state, which makes no object of the model's. */
    private static final class BetweenEvents implements Ambient.Host {
        @Override
        public long nextIdentity() {
            return 0;
        }

        @Override
        public void onCommit(Runnable action) {
            action.run();
        }
    }

    /** Ends the logging. */
    public static void release(ProcessControl[] processes) {
        for (ProcessControl process : processes) {
            if (process.owner != null) {
                Ownership.release(process.owner);
                process.owner = null;
            }
        }
    }
}
