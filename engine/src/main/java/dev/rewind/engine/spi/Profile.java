package dev.rewind.engine.spi;

import dev.rewind.engine.Progress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the time of a run went.
 *
 * @param moments a few hundred at most, about evenly spaced in wall-clock time, from the start to the end
 * @param workers by worker; the first also has the phases on one thread
 * @param conflicts who rolled back whom, worst first; only the worst few
 * @param method the one that committed the most events: "windows", "Time Warp", or empty if they were handled in order
 * @param lookahead the least delay that was seen between two workers, if the engine looked and saw any
 */
public record Profile(
        List<Moment> moments,
        List<Load> workers,
        List<Conflict> conflicts,
        String method,
        @Nullable LeastDelay lookahead) {
    /** A delay, in units of time, and the processes between which it lay. */
    public record LeastDelay(double time, String sender, String receiver) {}

    /** The run's totals at one moment. */
    public record Moment(double seconds, double time, long committedEvents, long rolledBackEvents)
            implements Progress {}

    /** What one worker did. It was idle while it waited for the others. */
    public record Load(long committedEvents, long rolledBackEvents, double busySeconds, double idleSeconds) {
        public static final Load NONE = new Load(0, 0, 0, 0);

        public Load plus(Load other) {
            return new Load(
                    committedEvents + other.committedEvents,
                    rolledBackEvents + other.rolledBackEvents,
                    busySeconds + other.busySeconds,
                    idleSeconds + other.idleSeconds);
        }
    }

    /** How many of a receiver's events were undone because something from a sender came late, or was taken back. */
    public record Conflict(String sender, String receiver, long rolledBackEvents) {}
}
