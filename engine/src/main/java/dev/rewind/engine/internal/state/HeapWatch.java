package dev.rewind.engine.internal.state;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Whether the heap has room for what windows need: a saved copy of the state, about as large as the state. */
public final class HeapWatch {
    /** The state and its copy then leave the collector a fifth of the heap. */
    private static final double MOST_FILLED = 0.4;

    private HeapWatch() {}

    /** Whether long-lived objects fill too much of the heap. It is cheap enough to ask all through a run. */
    public static boolean isCrowded() {
        // Only the pool of old objects supports a threshold. Asking the pools is slow, and seldom needed.
        return isTooMuch(used())
                && isTooMuch(ManagementFactory.getMemoryPoolMXBeans().stream()
                        .filter(pool -> pool.getType() == MemoryType.HEAP)
                        .filter(MemoryPoolMXBean::isUsageThresholdSupported)
                        .mapToLong(pool -> pool.getUsage().getUsed())
                        .sum());
    }

    /** As {@link #isCrowded}, for a decision that stands: in doubt, it collects the garbage first. */
    public static boolean isCrowdedForGood() {
        if (isTooMuch(used())) {
            System.gc();
        }
        return isTooMuch(used());
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static boolean isTooMuch(long bytes) {
        return bytes > MOST_FILLED * Runtime.getRuntime().maxMemory();
    }
}
