package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads each fill an outbox and arrive. One that finds both there reads the other's, and arrives at the next round. */
@JCStressTest
@Outcome(
        id = {"0, 0", "0, 1", "1, 0", "1, 1"},
        expect = Expect.ACCEPTABLE,
        desc = "Not all there yet, or all seen whole")
@Outcome(expect = Expect.FORBIDDEN, desc = "A torn report, one of another round, or an event that was not published")
@State
public class MeetingRace {
    private final Meeting meeting = new Meeting(2);
    private final Outbox[] outboxes = {new Outbox(), new Outbox()};

    @Actor
    public void first(II_Result result) {
        result.r1 = work(0);
    }

    @Actor
    public void second(II_Result result) {
        result.r2 = work(1);
    }

    private int work(int thread) {
        PendingEvents pending = PendingEvents.empty();
        Events events = pending.events();
        int slot = events.add(10 + thread, 0, 0, 1, new int[] {10 + thread});
        outboxes[thread].add(events, slot);
        events.remove(slot);
        Meeting.Report report = new Meeting.Report();
        report.floor.set(10 + thread, 20 + thread, 0);
        report.reached = 5 + thread;
        report.flags = thread == 0 ? Meeting.PAUSE : Meeting.EFFECTS;
        meeting.arrive(thread, 1, report);
        if (meeting.firstMissing(1, 0) < 2) {
            return 0;
        }
        meeting.read(1, report);
        boolean whole = report.floor.time == 10
                && report.floor.order == 20
                && report.reached == 6
                && report.flags == (Meeting.PAUSE | Meeting.EFFECTS);
        outboxes[1 - thread].deliver(events, pending.queue());
        int first = pending.queue().first();
        boolean carried = first != Events.NONE
                && events.time(first) == 11 - thread
                && events.payload(first) instanceof int[] cell
                && cell[0] == 11 - thread;
        report.clear();
        meeting.arrive(thread, 2, report);
        return whole && carried ? 1 : -1;
    }
}
