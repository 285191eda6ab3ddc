package dev.rewind.engine.internal.statistics;

import dev.rewind.engine.spi.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Counts undone events by sender and receiver, without allocating. A pair that finds no room wears down the
 * count in its place and takes it over at zero, so the worst pairs stay, and no count is too high.
 */
public final class ConflictCounts {
    private static final int PLACE_BITS = 10;
    private static final int PROBES = 4;

    private final long[] pairs = new long[1 << PLACE_BITS];
    private final long[] counts = new long[1 << PLACE_BITS];

    private static int sender(long pair) {
        return (int) (pair >>> 32);
    }

    private static int receiver(long pair) {
        return (int) pair;
    }

    public void add(int sender, int receiver, long undone) {
        long pair = (long) sender << 32 | receiver;
        int home = (int) ((pair * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - PLACE_BITS));
        int least = home;
        for (int probe = 0; probe < PROBES; probe++) {
            int at = home ^ probe;
            if (pairs[at] == pair) {
                counts[at] += undone;
                return;
            }
            least = counts[at] < counts[least] ? at : least;
        }
        pairs[least] = counts[least] < undone ? pair : pairs[least];
        counts[least] = Math.abs(counts[least] - undone);
    }

    /** Takes over another's counts. */
    public void absorb(ConflictCounts other) {
        for (int at = 0; at < pairs.length; at++) {
            if (other.counts[at] > 0) {
                add(sender(other.pairs[at]), receiver(other.pairs[at]), other.counts[at]);
                other.counts[at] = 0;
            }
        }
    }

    /** The pairs with the highest counts, highest first. */
    public List<Profile.Conflict> worst(int limit, IntFunction<String> names) {
        return IntStream.range(0, pairs.length)
                .filter(at -> counts[at] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(at -> -counts[at]))
                .limit(limit)
                .map(at -> new Profile.Conflict(
                        names.apply(sender(pairs[at])), names.apply(receiver(pairs[at])), counts[at]))
                .toList();
    }
}
