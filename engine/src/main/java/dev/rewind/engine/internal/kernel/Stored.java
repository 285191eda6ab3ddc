package dev.rewind.engine.internal.kernel;

import dev.rewind.engine.internal.queue.Events;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A pending event, outside any store. */
record Stored(
        long time,
        long order,
        long route,
        long serial,
        @Nullable Object payload) {
    static final Comparator<Stored> IN_EVENT_ORDER = Comparator.comparingLong(Stored::time)
            .thenComparingLong(Stored::order)
            .thenComparingLong(Stored::route)
            .thenComparingLong(Stored::serial);

    /** Gives each event of some queues to a consumer, in no particular order, and leaves it there. */
    static void forEach(List<Pending> queues, Consumer<Stored> consumer) {
        for (Pending each : queues) {
            Events events = each.events();
            each.queue().drain(slot -> {
                consumer.accept(new Stored(
                        events.time(slot),
                        events.order(slot),
                        events.route(slot),
                        events.serial(slot),
                        events.payload(slot)));
                each.queue().put(slot);
            });
        }
    }

    int target() {
        return Events.targetOf(route);
    }

    void addTo(Pending pending) {
        pending.queue().put(pending.events().add(time, order, route, serial, payload));
    }
}
