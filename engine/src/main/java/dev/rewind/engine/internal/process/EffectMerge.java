package dev.rewind.engine.internal.process;

import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.runtime.spi.Ambient;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Merges the workers' committed effects, and runs them in event order. Only the thread that called {@code run} emits. */
public final class EffectMerge {
    private final Queue<Effect> handedOver = new ConcurrentLinkedQueue<>();
    private final Queue<Effect> sorted = new PriorityQueue<>(Effect.IN_EVENT_ORDER);

    /** Any worker may give it a committed effect. */
    public final Consumer<Effect> collector = handedOver::add;

    /** The batch of the last effect that was begun: if an effect throws, that one's. */
    public final BatchKey last = new BatchKey();

    /** The effects of the batches before this place have been run. */
    private final BatchKey given;

    /** For effects none of which has been run. */
    public EffectMerge() {
        this(BatchKey.at(-1, 0));
    }

    /** Drops the effects before a place, which it moves on past each batch whose effects it has run. */
    public EffectMerge(BatchKey given) {
        this.given = given;
    }

    /** Runs the effects before a place, all of which must have been handed over. */
    public void emit(BatchKey before) {
        for (Effect effect = handedOver.poll(); effect != null; effect = handedOver.poll()) {
            sorted.add(effect);
        }
        if (!sorted.isEmpty()) {
            Ambient.Host host = Ambient.enter(null);
            try {
                boolean any = false;
                while (!sorted.isEmpty() && sorted.element().isBefore(before)) {
                    Effect effect = sorted.remove();
                    if (!effect.isBefore(given)) {
                        last.set(effect.time(), effect.order(), effect.target());
                        effect.action().run();
                        any = true;
                    }
                }
                if (any) {
                    given.set(last.time, last.order, last.target + 1);
                }
            } finally {
                Ambient.enter(host);
            }
        }
    }
}
