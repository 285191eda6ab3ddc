package dev.rewind.model.internal.directors.de;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.internal.directors.EventTargets;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.state.Timeline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Discrete events with a queue of their own, in the same order as on the kernel. */
public final class EventDirector extends LocalDirector {
    private static final int MOST_MICROSTEPS = 1 << 24;
    private final Timeline events = new Timeline();
    private final EventTargets targets = new EventTargets();
    private final Depths depths;
    private final int firstMicrostep;
    /** Whether a firing handles every microstep of its time, whatever the microstep outside. */
    private final boolean ownMicrosteps;
    /** Whether actors see the microstep outside even for an event of an earlier one, and events of earlier times are dropped. */
    private final boolean followsOutside;
    /** Whether a firing passes one token out on each channel, and the stop time is an event. */
    private final boolean tokenByToken;

    private boolean active;
    private boolean initializing;

    public EventDirector(Level level, Environment environment) {
        super(level, environment);
        depths = new Depths(level);
        level.members.forEach(member -> member.target = targets.add(member, null));
        firstMicrostep = semantics.firstMicrostep();
        tokenByToken = semantics.sharedMicrosteps() && !isTop();
        followsOutside = tokenByToken || level.isRefinement();
        ownMicrosteps = !tokenByToken && level.isRefinement() && Containers.isOldFamily(container().node);
    }

    @Override
    public List<Object> state() {
        List<Object> state = super.state();
        state.add(events);
        return state;
    }
    /** Outside a firing, as when a parameter of an actor here is set from elsewhere, the time is that of the outside. */
    @Override
    public long now() {
        return active || isTop() ? progress.now() : outerNow();
    }

    @Override
    public int microstep() {
        return active || isTop() ? progress.microstep() : takesOuterMicrostep() ? outer().microstep() : 0;
    }

    private boolean takesOuterMicrostep() {
        return !ownMicrosteps && outer().hasMicrosteps();
    }

    @Override
    public boolean hasMicrosteps() {
        return true;
    }

    @Override
    public long nextEventTime() {
        boolean stopIsToCome = stopTime > now()
                || (stopTime == now()
                        && firstMicrostep > 0
                        && microstep() <= firstMicrostep
                        && events.nextTimeAfter(now()) == TimeScale.NEVER);
        return Math.min(
                Math.min(events.nextTimeAfter(now()), stopIsToCome ? stopTime : TimeScale.NEVER),
                super.nextEventTime());
    }

    @Override
    public void fireAt(Member member, long time) {
        fireAt(member, time, firstMicrostep);
    }

    @Override
    public void fireAt(Member member, long time, int microstep) {
        if (time > now() || initializing) {
            post(Math.max(time, now()), microstep, member.rank, member.target, null);
        } else if (microstep() < MOST_MICROSTEPS) {
            post(now(), Math.max(microstep, microstep() + 1), member.rank, member.target, null);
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
                post(now(), Math.max(microstep(), firstMicrostep), rank, target, item);
            }
        };
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        events.clear();
        active = true;
        initializing = true;
        try {
            initializeMembers();
        } finally {
            initializing = false;
            active = false;
        }
        requestFiring();
    }

    @Override
    public boolean dropsPastEvents() {
        return followsOutside;
    }

    @Override
    public long nextTime() {
        return events.nextTime();
    }

    @Override
    public void iterate() {
        Timeline.Entry first = requireNonNull(events.first());
        handleUpTo(first.time(), first.microstep(), 0);
    }

    @Override
    public void fire() {
        long time = outerNow();
        if (time > stopTime) {
            progress.finish();
            return;
        }
        while (followsOutside && events.nextTime() < time) {
            events.pollWith(requireNonNull(events.first()));
        }
        for (OutputPort entry : level.entries) {
            transferIn(entry, 1);
        }
        int reached = takesOuterMicrostep() ? outer().microstep() : Integer.MAX_VALUE;
        handleUpTo(time, reached, followsOutside && takesOuterMicrostep() ? reached : 0);
        if (tokenByToken && time == stopTime && reached >= firstMicrostep && events.nextTime() > time) {
            progress.finish();
        }
        requestFiring();
    }

    @Override
    public void transferOut() {
        boolean oneEach = tokenByToken && hasFired() && takesOuterMicrostep();
        for (int i = 0; i < level.exits.size(); i++) {
            if (transferOut(i, oneEach ? 1 : Integer.MAX_VALUE)) {
                request(outerNow());
            }
        }
    }
    /** Handles the events up to a tag. Actors see no microstep below the least. */
    private void handleUpTo(long time, int microstep, int least) {
        active = true;
        try {
            for (Timeline.Entry first = events.first();
                    first != null && first.isReachedAt(time, microstep);
                    first = events.first()) {
                if (progress.isFinished() && !first.isReachedAt(progress.now(), progress.microstep())) {
                    break;
                }
                progress.moveTo(first.time(), Math.max(first.microstep(), least));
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
        Timeline.Entry first = events.first();
        if (isTop()) {
            return;
        }
        if (first != null && first.time() <= stopTime) {
            requestOnce(first.time(), tokenByToken ? first.microstep() : 0);
        } else if (tokenByToken && stopTime != TimeScale.NEVER && !progress.isFinished()) {
            requestOnce(stopTime, firstMicrostep);
        }
    }

    private void requestOnce(long time, int microstep) {
        long outside = toOuter(time);
        if (time <= outerNow() || outside != progress.requested() || microstep != progress.requestedMicrostep()) {
            progress.request(outside, microstep);
            request(time, microstep);
        }
    }
}
