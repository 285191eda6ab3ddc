package dev.rewind.engine.internal.optimistic;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Whether the heap has room for what several threads need: a saved copy of the state, about as large as the state. */
final class HeapWatch {
    private HeapWatch() {}

    /** Whether long-lived objects fill more than half of the heap. */
    static boolean isCrowded() {
        Runtime jvm = Runtime.getRuntime();
        long half = jvm.maxMemory() / 2;
        // Only the pool of old objects supports a threshold. Asking the pools is slow, and seldom needed.
        return jvm.totalMemory() - jvm.freeMemory() > half
                && ManagementFactory.getMemoryPoolMXBeans().stream()
                                .filter(pool -> pool.getType() == MemoryType.HEAP)
                                .filter(MemoryPoolMXBean::isUsageThresholdSupported)
                                .mapToLong(pool -> pool.getUsage().getUsed())
                                .sum()
                        > half;
    }
}
