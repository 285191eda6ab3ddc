package dev.rewind.engine.internal.distribution;

import static dev.rewind.engine.internal.distribution.Order.Kind.TIME_WARP;
import static dev.rewind.engine.internal.distribution.Order.Kind.WINDOWS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** The choice between windows and Time Warp on several nodes, for phases that are made up. */
class NodePolicyTest {
    private static final long SECOND = 1_000_000_000;
    private static final long LEAST_DELAY = 50;

    /**
     * The methods of 64 phases of a second each.
     *
     * @param working the share of a phase of windows in which the workers work
     * @param compiling the share of it in which the JIT compiler works
     * @param gain Time Warp's speed over that of windows
     */
    private static List<Order.Kind> methods(boolean roomy, double working, double compiling, double gain) {
        NodePolicy policy = new NodePolicy(Long.MAX_VALUE, roomy, OptionalLong.empty());
        List<Order.Kind> methods = new ArrayList<>();
        while (methods.size() < 64) {
            Order order = policy.next(Long.MAX_VALUE);
            methods.add(order.kind());
            assertThat(order.kind() == WINDOWS ? order.ticks() : 0).isLessThanOrEqualTo(LEAST_DELAY);
            long events = (long) (100_000 * (order.kind() == WINDOWS ? 1 : gain));
            policy.observe(new NodePolicy.Report(
                    events, 1_000_000, SECOND, (long) (working * SECOND), LEAST_DELAY, false, 0, (long)
                            (compiling * SECOND)));
        }
        return methods;
    }

    @Test
    void workersThatWorkMoreThanTheyWaitStayInWindows() {
        assertThat(methods(true, 0.6, 0, 2)).containsOnly(WINDOWS);
    }

    @Test
    void whenTheyWaitMoreTheFasterMethodRunsMostPhases() {
        assertThat(Collections.frequency(methods(true, 0.4, 0, 2), TIME_WARP)).isGreaterThan(48);
        assertThat(Collections.frequency(methods(true, 0.4, 0, 0.5), TIME_WARP)).isBetween(1, 16);
    }

    @Test
    void onlyWaitsThatABusyCompilerCannotExplainLeadToATrial() {
        assertThat(methods(true, 0.4, 1, 2)).containsOnly(WINDOWS);
        assertThat(methods(true, 0.05, 1, 2)).contains(TIME_WARP);
    }

    @Test
    void withoutRoomForACopyOfTheStateThereAreNoWindows() {
        assertThat(methods(false, 1, 0, 0.1)).containsOnly(TIME_WARP);
    }
}
