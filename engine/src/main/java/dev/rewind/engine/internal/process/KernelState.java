package dev.rewind.engine.internal.process;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.message.OutsideMessages;
import dev.rewind.engine.internal.placement.Connections;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.state.Sharing;
import dev.rewind.engine.spi.Gathering;
import dev.rewind.runtime.spi.Ownership;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that a simulation consists of between two batches. Only the thread that runs it may use this. */
public final class KernelState {
    public final double ticksPerUnit;
    public final Roster roster = new Roster();
    public final Sharing sharing = new Sharing();
    public final OutsideMessages outside = new OutsideMessages();

    /** One for each worker of the last phase. */
    public final List<PendingEvents> pending = new ArrayList<>(List.of(PendingEvents.empty()));

    public final Connections connections = new Connections();
    public final List<Gathering> gatherings = new ArrayList<>();

    public Clock clock = new Clock(false, 0, 0, 0);

    /** The model's time, in ticks, at the kernel's time 0. */
    public long origin;

    public KernelState(double ticksPerUnit) {
        this.ticksPerUnit = ticksPerUnit;
    }

    /** The model's time at one of the kernel's. */
    public double timeAt(long ticks) {
        return (ticks + origin) / ticksPerUnit;
    }

    /** Moves all pending events into one store. */
    public PendingEvents gathered() {
        if (pending.size() > 1) {
            PendingEvents.deal(pending, 1, new short[roster.size()]);
        }
        return pending.get(0);
    }

    /** Puts one store in place of all pending events. */
    public void replaceEvents(PendingEvents events) {
        pending.clear();
        pending.add(events);
    }

    /** The pending callbacks of each process that has any, in event order. */
    public Map<Integer, List<Object>> callbacks() {
        List<Event> found = new ArrayList<>();
        for (PendingEvents each : pending) {
            Events events = each.events();
            events.occupied().stream()
                    .filter(slot -> events.port(slot) == ProcessControl.CALLBACK_PORT && events.payload(slot) != null)
                    .forEach(slot -> found.add(Event.at(events, slot)));
        }
        found.sort(Event.IN_EVENT_ORDER);
        Map<Integer, List<Object>> callbacks = new HashMap<>();
        found.forEach(event -> callbacks
                .computeIfAbsent(event.target(), key -> new ArrayList<>())
                .add(requireNonNull(event.payload())));
        return callbacks;
    }

    /** Freezes what several processes reach, for a run that has to end with {@link Sharing#close}. */
    public void freeze() {
        ProcessControl[] present = roster.present();
        sharing.freeze(
                Arrays.stream(present).map(ProcessControl::state).toList(),
                roster.functions(),
                index -> present[index].name());
        if (outside.anyHasFrozenParts()) {
            PendingEvents delivered = PendingEvents.empty();
            Event.forEach(
                    pending,
                    event -> event.carrying(outside.delivered(event.payload())).addTo(delivered));
            replaceEvents(delivered);
        }
        Ownership.guardStatics();
    }
}
