package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.runtime.spi.Ambient;
import java.util.List;

/**
 * One thread's part in a phase of windows. It runs its workers in turn up to the end of the window, meets the other
 * threads, and has its workers queue what they were sent. If any of that lies inside the window, another round
 * follows. All threads read the same reports, so all take the same path.
 */
final class WindowLoop {
    /** Where the present window ends. */
    final BatchKey end = new BatchKey();

    /** What all threads reported in the last round. */
    final Meeting.Report all = new Meeting.Report();

    /** The windows that are complete, and the rounds that have been run. */
    long windows;

    long round;
    long idleNanos;

    private final WindowPhase phase;
    private final int thread;
    private final List<WindowWorker> workers;
    private final Meeting.Report own = new Meeting.Report();
    private final Runnable working = this::work;
    private final Runnable meeting = this::meet;

    /** The clock, as last read. */
    private long now = System.nanoTime();

    /** When the present window began. */
    private long began;

    WindowLoop(WindowPhase phase, int thread, List<WindowWorker> workers) {
        this.phase = phase;
        this.thread = thread;
        this.workers = workers;
        all.floor.set(phase.floor);
    }

    /** Runs windows until the phase is over, or one has failed. */
    void run() {
        while (all.floor.time < phase.endTime && !all.has(Meeting.PAUSE)) {
            if (!runWindow()) {
                return;
            }
        }
        for (WindowWorker worker : workers) {
            worker.receive(round);
        }
    }

    private boolean runWindow() {
        BatchKey floor = all.floor;
        if (phase.width == 0) {
            end.set(floor.time, floor.order + 1, 0);
        } else {
            end.set(floor.time + Math.min(phase.width, phase.endTime - floor.time), 0, 0);
        }
        began = now;
        do {
            round++;
            OutOfLine.run(working);
            OutOfLine.run(meeting);
            if (all.has(Meeting.FAILED)) {
                return false;
            }
            if (all.has(Meeting.OVERFULL)) {
                end.lower(all.reached + 1, 0, 0);
            }
            if (thread == 0) {
                phase.giveEffects(round, all, windows);
            }
        } while (end.isAfter(floor));
        windows++;
        for (WindowWorker worker : workers) {
            worker.commit();
        }
        return true;
    }

    private void work() {
        own.clear();
        phase.shuffle(workers, round);
        for (WindowWorker worker : workers) {
            Ambient.enter(worker);
            worker.resume(now);
            worker.clearOutboxes(round);
            worker.receive(round - 1);
            worker.work(round, end, own);
            long before = now;
            now = System.nanoTime();
            worker.spent(before, now);
        }
        if (thread == 0) {
            own.flags |= phase.decide(now, now - began, windows + 1);
        }
    }

    private void meet() {
        phase.meeting.arrive(thread, round, own);
        int arrived = phase.meeting.firstMissing(round, 0);
        if (arrived < phase.threads) {
            long since = now;
            while ((arrived = phase.meeting.firstMissing(round, arrived)) < phase.threads) {
                now = System.nanoTime();
                if (!phase.await(now - since)) {
                    all.flags = Meeting.FAILED;
                    return;
                }
            }
            idleNanos += now - since;
        }
        phase.meeting.read(round, all);
        if (phase.border != null) {
            cross(phase.border);
        }
    }

    private void cross(Border border) {
        long since = now;
        if (thread == 0) {
            border.cross(round, all, !phase.isReplay());
            phase.verdict.arrive(0, round, all);
        }
        while (phase.verdict.firstMissing(round, 0) == 0) {
            if (!phase.await(System.nanoTime() - since)) {
                all.flags = Meeting.FAILED;
                return;
            }
        }
        phase.verdict.read(round, all);
        now = System.nanoTime();
        idleNanos += now - since;
    }
}
