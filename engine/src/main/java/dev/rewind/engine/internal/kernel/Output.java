package dev.rewind.engine.internal.kernel;

import dev.rewind.runtime.internal.Ambient;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Merges the workers' committed effects, and runs them in event order. Only the first worker emits. */
final class Output {
    private final Queue<Effect> handedOver = new ConcurrentLinkedQueue<>();
    private final Queue<Effect> sorted = new PriorityQueue<>(Effect.IN_EVENT_ORDER);
    private final boolean publishing;
    private final Key emitted = new Key();

    /** Any worker may give it a committed effect. */
    final Consumer<Effect> collector = handedOver::add;

    /** Says how far it has got only if a process that cannot be undone needs to know. */
    Output(boolean publishing) {
        this.publishing = publishing;
        emitted.set(-1, 0, 0);
    }

    /** Runs the effects before a place, all of which must have been handed over. */
    void emit(Key before) {
        for (Effect effect = handedOver.poll(); effect != null; effect = handedOver.poll()) {
            sorted.add(effect);
        }
        if (!sorted.isEmpty()) {
            Ambient.Host host = Ambient.enter(null);
            try {
                while (!sorted.isEmpty() && sorted.element().isBefore(before)) {
                    sorted.remove().action().run();
                }
            } finally {
                Ambient.enter(host);
            }
        }
        if (publishing) {
            synchronized (emitted) {
                emitted.set(before);
            }
        }
    }

    /** Any worker may ask for the place before which all effects have run. */
    void readEmitted(Key into) {
        synchronized (emitted) {
            into.set(emitted);
        }
    }
}
