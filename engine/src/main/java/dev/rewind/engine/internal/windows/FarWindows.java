package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.queue.Event;
import java.util.List;
import java.util.function.Consumer;

/**
 * The workers that a run has on other nodes, as a phase of windows on this one sees them. Only the first thread uses
 * it, while the others wait.
 */
public interface FarWindows {
    /** Whether a worker is on this node. */
    boolean isHere(int worker);

    /** A merge for the effects of one phase, which are run on the calling node. */
    EffectMerge newEffects();

    /** Keeps an event for a far worker until the next trade. */
    void send(Event event);

    /** Passes an effect to the merge of the calling node, at the next trade if this is another. */
    void give(Effect effect);

    /** Sends a report and all that was kept to each other node, and waits for theirs. Returns their reports. */
    List<long[]> trade(long[] report, Consumer<Event> arrivals);
}
