package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/** An index of all pending events by their receivers. It leaves the queues as they are. */
final class EventsByTarget {
    private final List<PendingEvents> pending;

    /** For each process, where its events end in {@link #places}. */
    private final int[] ends;

    /** A store's number in the high half, and a slot in the low. */
    private final long[] places;

    EventsByTarget(List<PendingEvents> pending, int processes) {
        this.pending = pending;
        ends = new int[processes + 1];
        List<BitSet> slots =
                pending.stream().map(each -> each.events().occupied()).toList();
        for (int store = 0; store < pending.size(); store++) {
            Events events = pending.get(store).events();
            slots.get(store).stream().forEach(slot -> ends[events.target(slot) + 1]++);
        }
        for (int id = 0; id < processes; id++) {
            ends[id + 1] += ends[id];
        }
        places = new long[ends[processes]];
        for (int store = 0; store < pending.size(); store++) {
            Events events = pending.get(store).events();
            long high = (long) store << Integer.SIZE;
            slots.get(store).stream().forEach(slot -> places[ends[events.target(slot)]++] = high | slot);
        }
    }

    /** The events of a process, without anti-events and the twins that they are to destroy. */
    List<Event> of(int process) {
        int from = process == 0 ? 0 : ends[process - 1];
        List<Event> found = new ArrayList<>(ends[process] - from);
        boolean anyAnti = false;
        for (int at = from; at < ends[process]; at++) {
            Events events = pending.get((int) (places[at] >>> Integer.SIZE)).events();
            found.add(Event.at(events, (int) places[at]));
            anyAnti |= events.isAnti((int) places[at]);
        }
        if (!anyAnti) {
            return found;
        }
        found.sort(Event.IN_EVENT_ORDER);
        List<Event> real = new ArrayList<>();
        for (Iterator<Event> each = found.iterator(); each.hasNext(); ) {
            Event event = each.next();
            if (Events.anti(event.serial()) == event.serial()) {
                // Its twin sorts directly after it.
                each.next();
            } else {
                real.add(event);
            }
        }
        return real;
    }
}
