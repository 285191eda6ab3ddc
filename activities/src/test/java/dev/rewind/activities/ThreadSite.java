package dev.rewind.activities;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.Semaphore;

/**
 * The part of {@link Site} that generated programs use, as the manual describes it, on a thread for each activity. A
 * program that extends this is compiled by javac alone.
 */
public abstract class ThreadSite {
    private record Alarm(double time, long order, long number, Activity activity) {}

    /** What a wait throws. */
    public static final class Interruption extends RuntimeException {
        private final transient Object reason;

        Interruption(Object reason) {
            this.reason = reason;
        }

        public Object reason() {
            return reason;
        }
    }

    /** One thread, which runs only while it has the turn. */
    public final class Activity {
        private final Semaphore turn = new Semaphore(0);
        private final Deque<Object> interruptions = new ArrayDeque<>();
        private final Signal end = new Signal();
        private Signal awaited;
        private Alarm alarm;
        private boolean waiting;
        private boolean served;
        private boolean interrupted;
        private boolean ended;

        public boolean interrupt(Object reason) {
            if (!ended) {
                interruptions.add(reason);
                if (waiting) {
                    wake(false);
                    interrupted = true;
                }
            }
            return !ended;
        }

        public boolean joinWithin(double limit) {
            return ended || end.awaitWithin(limit);
        }

        private void wake(boolean withWhatItWanted) {
            served = withWhatItWanted;
            waiting = false;
            alarms.remove(alarm);
            awaited.waiters.remove(this);
            ready.add(this);
        }
    }

    /** What activities wait for. */
    public final class Signal {
        private final List<Activity> waiters = new ArrayList<>();

        public boolean awaitWithin(double limit) {
            Activity self = current;
            if (self.interruptions.isEmpty()) {
                self.waiting = true;
                self.interrupted = false;
                self.awaited = this;
                waiters.add(self);
                self.alarm = new Alarm(now + limit, limit == 0 ? order + 1 : 0, sent++, self);
                alarms.add(self.alarm);
                idle.release();
                self.turn.acquireUninterruptibly();
                if (!self.interrupted) {
                    return self.served;
                }
            }
            throw new Interruption(self.interruptions.remove());
        }

        public void fire() {
            List.copyOf(waiters).forEach(waiter -> waiter.wake(true));
        }
    }

    private final PriorityQueue<Alarm> alarms = new PriorityQueue<>(
            Comparator.comparing(Alarm::time).thenComparing(Alarm::order).thenComparing(Alarm::number));
    private final Deque<Activity> ready = new ArrayDeque<>();
    private final Semaphore idle = new Semaphore(0);
    private Activity current;
    private Throwable failure;
    private double now;
    private long order = -1;
    private long sent;

    protected abstract void run();

    public double now() {
        return now;
    }

    public Signal signal(String name) {
        return new Signal();
    }

    public void hold(double time) {
        new Signal().awaitWithin(time);
    }

    public Activity start(Runnable body) {
        Activity activity = new Activity();
        new Thread(() -> {
                    activity.turn.acquireUninterruptibly();
                    try {
                        body.run();
                    } catch (Throwable thrown) {
                        failure = thrown;
                    }
                    activity.ended = true;
                    activity.end.fire();
                    idle.release();
                })
                .start();
        ready.add(activity);
        return activity;
    }

    void simulate() {
        start(this::run);
        while (!ready.isEmpty() || !alarms.isEmpty()) {
            if (ready.isEmpty()) {
                Alarm alarm = alarms.element();
                now = alarm.time();
                order = alarm.order();
                alarm.activity().wake(false);
            }
            current = ready.remove();
            current.turn.release();
            idle.acquireUninterruptibly();
        }
        if (failure != null) {
            throw new AssertionError(failure);
        }
    }
}
