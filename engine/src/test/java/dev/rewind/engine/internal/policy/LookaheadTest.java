package dev.rewind.engine.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.internal.placement.CrossingDelays;
import dev.rewind.engine.internal.placement.Density;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;

class LookaheadTest {
    private static final long UNIT = 1 << 20;
    private static final int EVENTS = 1_000_000;

    /** Events of 100 ns, so many in each unit of time, with a hundred times as many to come as have been seen. */
    private static Lookahead.Situation at(double eventsAUnit) {
        return new Lookahead.Situation(new Density(eventsAUnit / UNIT, 1, 1), 100, 100.0 * EVENTS, 2);
    }

    /** One event in ten crosses. */
    private static Lookahead seen(int processes, LongSupplier delay) {
        CrossingDelays delays = new CrossingDelays();
        for (int i = 0; i < EVENTS / 10; i++) {
            delays.add(3, 4, delay.getAsLong());
        }
        Lookahead lookahead = new Lookahead(2, processes);
        lookahead.observe(delays, EVENTS);
        return lookahead;
    }

    private static void crosses(Lookahead lookahead, long delay) {
        CrossingDelays one = new CrossingDelays();
        one.add(7, 8, delay);
        lookahead.observe(one, 1);
    }

    private static LongSupplier exponential() {
        Random random = new Random(1);
        return () -> (long) (UNIT * random.nextExponential());
    }

    @Test
    void aWindowIsAsWideAsAConstantDelayAndNoWider() {
        Lookahead lookahead = seen(1000, () -> UNIT + 5);

        assertThat(lookahead.width(at(5000))).isEqualTo(UNIT + 5);
        assertThat(lookahead.width(at(300))).isEqualTo(UNIT + 5);
        assertThat(lookahead.method(at(300))).isEqualTo(Method.WINDOWS);
    }

    @Test
    void workersThatNeverTalkStillMeetEveryFewMilliseconds() {
        Lookahead.Situation now = at(1);
        double events = now.density().eventsIn(new Lookahead(2, 1000).width(now));

        assertThat(events / 2 * now.nanosPerEvent()).isBetween(1e6, 1e7);
    }

    @Test
    void oneShortDelayIsReportedButDoesNotEndTheWindows() {
        Lookahead lookahead = seen(1000, () -> UNIT);
        crosses(lookahead, 0);
        lookahead.lose(UNIT, at(5000));

        assertThat(lookahead.delays().sender()).isEqualTo(7);
        assertThat(lookahead.method(at(5000))).isEqualTo(Method.WINDOWS);
    }

    @Test
    void betsThatKeepBeingLostNarrowTheWindowsUntilTheyNoLongerSuit() {
        Lookahead lookahead = seen(1000, () -> UNIT);
        crosses(lookahead, 0);
        for (int loss = 0; loss < 8; loss++) {
            lookahead.lose(lookahead.width(at(5000)), at(5000));
        }

        assertThat(lookahead.method(at(5000))).isEqualTo(Method.TIME_WARP);
    }

    @Test
    void withNoLookaheadWindowsSuitOnlyAModelSoLargeThatAStragglerSeldomMatters() {
        assertThat(seen(10_000_000, exponential()).method(at(40_000_000))).isEqualTo(Method.WINDOWS);
        assertThat(seen(1000, exponential()).method(at(16_000))).isEqualTo(Method.TIME_WARP);
        assertThat(seen(50, exponential()).method(at(50))).isEqualTo(Method.SEQUENTIAL);
    }

    @Test
    void manyEventsAtOneTimeAndOrderMakeAWindowThoughZeroDelaysCross() {
        Lookahead lookahead = seen(1000, () -> 0);
        Lookahead.Situation clocked = new Lookahead.Situation(new Density(8000.0 / UNIT, 8000, 2000), 100, EVENTS, 2);

        assertThat(lookahead.width(clocked)).isZero();
        assertThat(lookahead.method(clocked)).isEqualTo(Method.WINDOWS);
    }
}
