package dev.rewind.engine.internal.process;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.state.Image;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some processes and their pending events at a moment when nothing was uncommitted. It can be restored many times. */
public final class KernelImage {
    private final List<? extends ProcessControl> processes;
    private final long[] words;
    private final Events events;
    private final EventQueue.Tuning tuning;
    private final Image image;

    /**
     * Saves the processes of one worker, and its events.
     *
     * @param withShared whether to save what several processes reach too, which can change only between runs
     * @throws SimulationException if some state could not be put back
     */
    public KernelImage(List<? extends ProcessControl> processes, PendingEvents pending, boolean withShared) {
        this.processes = processes;
        words = new long[ProcessControl.WORDS * processes.size()];
        events = pending.events().copy();
        tuning = pending.queue().tuning();
        Image.Builder builder = new Image.Builder(withShared);
        for (int i = 0; i < processes.size(); i++) {
            ProcessControl process = processes.get(i);
            process.saveWords(words, ProcessControl.WORDS * i);
            requireSaved(builder.add(process.state()), process);
        }
        for (int slot = 0, end = events.occupied().length(); slot < end; slot++) {
            Object payload = events.payload(slot);
            if (payload != null) {
                requireSaved(builder.add(payload), null);
            }
        }
        image = builder.build();
    }

    private static void requireSaved(@Nullable String problem, @Nullable ProcessControl process) {
        if (problem != null) {
            throw new SimulationException(
                    (process == null ? "a pending message" : process.name()) + ": " + problem, null);
        }
    }

    /** Puts the processes back, and returns their events. */
    public PendingEvents restore() {
        image.restore();
        for (int i = 0; i < processes.size(); i++) {
            processes.get(i).restoreWords(words, ProcessControl.WORDS * i);
        }
        return PendingEvents.of(events.copy(), tuning);
    }
}
