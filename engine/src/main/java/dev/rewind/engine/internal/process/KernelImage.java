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
    private final List<? extends ProcessControl> nodes;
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
    public KernelImage(List<? extends ProcessControl> nodes, PendingEvents pending, boolean withShared) {
        this.nodes = nodes;
        words = new long[ProcessControl.WORDS * nodes.size()];
        events = pending.events().copy();
        tuning = pending.queue().tuning();
        Image.Builder builder = new Image.Builder(withShared);
        for (int i = 0; i < nodes.size(); i++) {
            ProcessControl node = nodes.get(i);
            node.saveWords(words, ProcessControl.WORDS * i);
            requireSaved(builder.add(node.state()), node);
        }
        for (int slot = 0, end = events.occupied().length(); slot < end; slot++) {
            Object payload = events.payload(slot);
            if (payload != null) {
                requireSaved(builder.add(payload), null);
            }
        }
        image = builder.build();
    }

    private static void requireSaved(@Nullable String problem, @Nullable ProcessControl node) {
        if (problem != null) {
            throw new SimulationException((node == null ? "a pending message" : node.name()) + ": " + problem, null);
        }
    }

    /** Puts the processes back, and returns their events. */
    public PendingEvents restore() {
        image.restore();
        for (int i = 0; i < nodes.size(); i++) {
            nodes.get(i).restoreWords(words, ProcessControl.WORDS * i);
        }
        return PendingEvents.of(events.copy(), tuning);
    }
}
