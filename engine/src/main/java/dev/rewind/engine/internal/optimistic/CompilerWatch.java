package dev.rewind.engine.internal.optimistic;

import java.time.Duration;
import java.util.Optional;

/** Tells whether the JVM's other threads, above all its compilers, are at work beside one busy thread. */
final class CompilerWatch {
    /** The system counts processor time in steps of 10 ms, so a shorter stretch tells nothing. */
    private static final long SHORTEST_NANOS = 50_000_000;

    private long cpuNanos = -1;
    private long wallNanos;

    /** Whether they have lately used less than a third of a core. True where the system will not say. */
    boolean isQuiet() {
        long wall = System.nanoTime();
        if (cpuNanos >= 0 && wall - wallNanos < SHORTEST_NANOS) {
            return false;
        }
        Optional<Duration> used = ProcessHandle.current().info().totalCpuDuration();
        long cpu = used.isPresent() ? used.get().toNanos() : -1;
        boolean quiet = cpu < 0 || (cpuNanos >= 0 && 3 * (cpu - cpuNanos) < 4 * (wall - wallNanos));
        cpuNanos = cpu;
        wallNanos = wall;
        return quiet;
    }
}
