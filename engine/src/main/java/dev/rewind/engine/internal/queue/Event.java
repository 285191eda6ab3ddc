package dev.rewind.engine.internal.queue;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A pending event, outside any store. */
public record Event(
        long time,
        long order,
        long route,
        long serial,
        @Nullable Object payload) {
    public static final Comparator<Event> IN_EVENT_ORDER = Comparator.comparingLong(Event::time)
            .thenComparingLong(Event::order)
            .thenComparingLong(Event::route)
            .thenComparingLong(Event::serial);

    /** Gives each event of some queues to a consumer, in no particular order, and leaves it there. */
    public static void forEach(List<PendingEvents> queues, Consumer<Event> consumer) {
        for (PendingEvents each : queues) {
            Events events = each.events();
            each.queue().drain(slot -> {
                consumer.accept(at(events, slot));
                each.queue().put(slot);
            });
        }
    }

    /** The event in a slot of a store. */
    public static Event at(Events events, int slot) {
        return new Event(
                events.time(slot), events.order(slot), events.route(slot), events.serial(slot), events.payload(slot));
    }

    /** The same with another payload. */
    public Event carrying(@Nullable Object other) {
        return new Event(time, order, route, serial, other);
    }

    public int target() {
        return Events.targetOf(route);
    }

    public void addTo(PendingEvents pending) {
        pending.queue().put(pending.events().add(time, order, route, serial, payload));
    }
}
