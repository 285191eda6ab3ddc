package dev.rewind.model.internal.directors.de;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.internal.directors.EventTargets;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.state.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Discrete events with a queue of their own, in the same order as on the kernel. */
public final class EventDirector extends LocalDirector {
    private static final int MOST_MICROSTEPS = 1 << 24;

    private final Timeline events = new Timeline();
    private final EventTargets targets = new EventTargets();
    private final Depths depths;
    private boolean active;
    private boolean initializing;

    public EventDirector(Level level, TimeScale scale) {
        super(level, scale);
        depths = new Depths(level);
        level.members.forEach(member -> member.target = targets.add(member, null));
    }

    @Override
    public List<Object> state() {
        return List.of(progress, events);
    }

    /** Outside a firing, as when a parameter of an actor here is set from elsewhere, the time is that of the outside. */
    @Override
    public long now() {
        return active || isTop() ? progress.now() : outer().now();
    }

    @Override
    public int microstep() {
        return active || isTop() ? progress.microstep() : outerMicrostep();
    }

    private int outerMicrostep() {
        return outer().hasMicrosteps() ? outer().microstep() : 0;
    }

    @Override
    public long nextEventTime() {
        return Math.min(
                Math.min(events.nextTimeAfter(now()), stopTime > now() ? stopTime : TimeScale.NEVER),
                isTop() ? TimeScale.NEVER : outer().nextEventTime());
    }

    @Override
    public void fireAt(Member member, long time) {
        if (time > now()) {
            post(time, 0, member.rank, member.target, null);
        } else if (microstep() < MOST_MICROSTEPS) {
            post(now(), initializing ? 0 : microstep() + 1, member.rank, member.target, null);
        } else {
            throw new ModelException(
                    "time has not advanced in " + MOST_MICROSTEPS + " microsteps; a loop with a delay of 0 never ends");
        }
        if (!active) {
            requestFiring();
        }
    }

    private void post(long time, int microstep, int rank, int target, @Nullable Object item) {
        events.add(new Timeline.Entry(time, microstep, rank, progress.count(), target, item));
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        if (input.member.equals(level.boundary)) {
            return Sink.into(input.receiver(channel));
        }
        int target = targets.add(input.member, input.receiver(channel));
        int rank = depths.rank(input);
        return new Sink() {
            @Override
            public void put(Object item) {
                post(now(), microstep(), rank, target, item);
            }
        };
    }

    @Override
    public void initialize(long start) {
        progress.moveTo(start, 0);
        active = true;
        initializing = true;
        initializeMembers();
        initializing = false;
        active = false;
        requestFiring();
    }

    @Override
    public long nextTime() {
        return events.nextTime();
    }

    @Override
    public void iterate() {
        Timeline.Entry first = requireNonNull(events.first());
        handleUpTo(first.time(), first.microstep());
    }

    @Override
    public void fire() {
        long time = outer().now();
        if (time > stopTime) {
            progress.finish();
            return;
        }
        level.entries.forEach(entry -> transferIn(entry, 1));
        handleUpTo(time, outer().hasMicrosteps() ? outer().microstep() : Integer.MAX_VALUE);
        requestFiring();
    }

    private void handleUpTo(long time, int microstep) {
        active = true;
        try {
            for (Timeline.Entry first = events.first();
                    first != null && first.isReachedAt(time, microstep);
                    first = events.first()) {
                if (progress.isFinished() && !first.isReachedAt(progress.now(), progress.microstep())) {
                    break;
                }
                progress.moveTo(first.time(), first.microstep());
                for (Timeline.Entry event = events.pollWith(first); event != null; event = events.pollWith(first)) {
                    Object item = event.item();
                    if (item != null) {
                        targets.receiver(event.target()).offer(item);
                    }
                }
                targets.member(first.target()).handleEvents();
            }
        } finally {
            active = false;
        }
    }

    private void requestFiring() {
        long next = events.nextTime();
        if (!isTop() && next <= stopTime && (next <= outer().now() || next != progress.requested())) {
            progress.request(next);
            container().fireAt(next);
        }
    }
}
