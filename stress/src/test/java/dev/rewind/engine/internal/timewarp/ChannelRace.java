package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.queue.Events;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** A consumer drains while the producer crosses into a new segment and takes a spent one. */
@JCStressTest
@Outcome(id = "(127|129|257), 0", expect = Expect.ACCEPTABLE, desc = "A flushed prefix, whole and in order")
@Outcome(expect = Expect.FORBIDDEN, desc = "An event was lost, torn, repeated or seen before its flush")
@State
public class ChannelRace {
    private static final int ALL = 257;

    private final Channel channel = new Channel();
    private final Events events = new Events();
    private int sent;
    private int received;
    private int wrong;

    public ChannelRace() {
        sendUpTo(127);
    }

    @Actor
    public void producer() {
        sendUpTo(129);
        sendUpTo(ALL);
    }

    @Actor
    public void consumer(II_Result result) {
        drain();
        drain();
        result.r1 = received;
    }

    @Arbiter
    public void rest(II_Result result) {
        drain();
        result.r2 = wrong + Math.abs(ALL - received);
    }

    private void sendUpTo(int count) {
        while (sent < count) {
            sent++;
            channel.add(sent, sent, sent, sent, sent < 127 ? null : new int[] {sent});
        }
        channel.flush();
    }

    private void drain() {
        channel.drain(events, slot -> {
            received++;
            boolean whole = events.time(slot) == received && events.serial(slot) == received;
            boolean carried = events.payload(slot) instanceof int[] cell ? cell[0] == received : received < 127;
            wrong += whole && carried ? 0 : 1;
            events.remove(slot);
        });
    }
}
