package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import dev.rewind.activities.internal.Routine;
import dev.rewind.activities.internal.Scheduler;
import dev.rewind.activities.internal.WaitList;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Objects that one activity puts and another takes, oldest first. They are not copied. One who waits with a filter that
 * nothing passes does not hold up those behind.
 *
 * <p>It adds to its site's statistics the levels {@code NAME.size} and {@code NAME.queue}, and the tally {@code
 * NAME.wait} of how long it took to get an object.
 *
 * @param <T> the type of the objects, which are never null
 */
public final class Store<T> {
    private final Scheduler scheduler;
    private final int capacity;
    private final ArrayDeque<T> items = new ArrayDeque<>();
    private final Level size;
    private final Tally waits;
    private final WaitList takers;
    private final WaitList putters;

    Store(Scheduler scheduler, Statistics statistics, String name, int capacity) {
        this.scheduler = scheduler;
        this.capacity = (int) Misuse.requireAmount(capacity, "capacity", name);
        Level queue = statistics.firstLevel(name, ".queue");
        size = statistics.level(name + ".size");
        waits = statistics.tally(name + ".wait");
        takers = new WaitList("something in " + name, queue);
        putters = new WaitList("room in " + name, queue);
    }

    /** Blocks until there is room, and adds an object. */
    public void put(T item) {
        putWithin(Double.POSITIVE_INFINITY, item);
    }

    /** As {@link #put}, but gives up after a time. Returns whether it added the object. */
    public boolean putWithin(double limit, T item) {
        return offer(item) || scheduler.await(putters, item, limit);
    }

    /** Adds an object if there is room, and never blocks. Returns whether there was. */
    public boolean offer(T item) {
        Objects.requireNonNull(item, "a store, or a site's mailbox, takes no null");
        for (Routine taker = takers.first(); taker != null; taker = taker.next()) {
            if (passes(item, filterOf(taker))) {
                waits.add(taker.waited());
                taker.serve(item);
                return true;
            }
        }
        if (items.size() >= capacity) {
            return false;
        }
        items.addLast(item);
        size.add(1);
        return true;
    }

    /** Blocks until there is an object, and takes the oldest. */
    public T take() {
        return Objects.requireNonNull(obtain(null, Double.POSITIVE_INFINITY));
    }

    /** Blocks until there is an object that passes a filter, and takes the oldest such. Each is tested once, as it comes. */
    public T take(Predicate<? super T> filter) {
        return Objects.requireNonNull(obtain(Objects.requireNonNull(filter, "filter"), Double.POSITIVE_INFINITY));
    }

    /** As {@link #take()}, but gives up after a time. */
    public Optional<T> takeWithin(double limit) {
        return Optional.ofNullable(obtain(null, limit));
    }

    /** As {@link #take(Predicate)}, but gives up after a time. */
    public Optional<T> takeWithin(double limit, Predicate<? super T> filter) {
        return Optional.ofNullable(obtain(Objects.requireNonNull(filter, "filter"), limit));
    }

    /** Takes the oldest object if there is one, and never blocks. */
    public Optional<T> poll() {
        return Optional.ofNullable(remove(null));
    }

    /** The number of objects. */
    public int size() {
        return items.size();
    }

    /** The objects that are there now, oldest first. */
    public List<T> items() {
        return List.copyOf(items);
    }

    private @Nullable T obtain(@Nullable Predicate<? super T> filter, double limit) {
        T item = remove(filter);
        if (item != null) {
            return item;
        }
        return scheduler.await(takers, filter, limit) ? itemOf(scheduler.current()) : null;
    }

    private @Nullable T remove(@Nullable Predicate<? super T> filter) {
        T item = filter == null ? items.pollFirst() : removeFirstThatPasses(filter);
        if (item != null) {
            size.add(-1);
            Routine putter = putters.first();
            if (putter != null && offer(itemOf(putter))) {
                putter.serve(null);
            }
        } else {
            item = fromPutter(filter);
        }
        if (item != null) {
            waits.add(0);
        }
        return item;
    }

    private @Nullable T removeFirstThatPasses(Predicate<? super T> filter) {
        for (Iterator<T> each = items.iterator(); each.hasNext(); ) {
            T item = each.next();
            if (filter.test(item)) {
                each.remove();
                return item;
            }
        }
        return null;
    }

    /** An object for which there is no room can still be handed over. */
    private @Nullable T fromPutter(@Nullable Predicate<? super T> filter) {
        for (Routine putter = putters.first(); putter != null; putter = putter.next()) {
            T item = itemOf(putter);
            if (passes(item, filter)) {
                putter.serve(null);
                return item;
            }
        }
        return null;
    }

    private boolean passes(T item, @Nullable Predicate<? super T> filter) {
        return filter == null || filter.test(item);
    }

    @SuppressWarnings("unchecked") // A putter's request, and what a taker is given, is an object for this store.
    private T itemOf(Routine routine) {
        return (T) Objects.requireNonNull(routine.parcel());
    }

    @SuppressWarnings("unchecked") // A taker's request is its filter.
    private @Nullable Predicate<? super T> filterOf(Routine taker) {
        return (Predicate<? super T>) taker.parcel();
    }
}
