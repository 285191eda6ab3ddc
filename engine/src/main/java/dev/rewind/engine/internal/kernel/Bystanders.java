package dev.rewind.engine.internal.kernel;

import java.time.Duration;

/** Tells whether the JVM's other threads, above all its compilers, are at work beside one busy thread. */
final class Bystanders {
    private long cpuNanos = -1;
    private long wallNanos;

    /** Whether they have used less than a third of a core since the last call. True where the system will not say. */
    boolean wereQuiet() {
        long cpu = ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toNanos)
                .orElse(-1L);
        long wall = System.nanoTime();
        boolean quiet = cpu < 0 || (cpuNanos >= 0 && 3 * (cpu - cpuNanos) < 4 * (wall - wallNanos));
        cpuNanos = cpu;
        wallNanos = wall;
        return quiet;
    }
}
