package dev.rewind.activities;

import static dev.rewind.activities.spi.Binning.FRACTION_BITS;

import dev.rewind.activities.internal.Misuse;
import java.util.Map;
import java.util.TreeMap;

/**
 * A tally that also knows how its observations are distributed. It needs no bins to be chosen: it counts each value cut
 * to 8 significant bits. That is off by under 0.8%, and exact for whole numbers up to 256.
 */
public final class Histogram extends Tally {
    private static final int DROPPED_BITS = 52 - FRACTION_BITS;
    private static final int PER_OCTAVE = 1 << FRACTION_BITS;

    /** The counts for each power of two. A value's key, its leading bits with its sign, sorts as the value does. */
    private final TreeMap<Integer, long[]> octaves = new TreeMap<>();

    Histogram() {}

    @Override
    public void add(double value) {
        super.add(value);
        int key = keyOf(value);
        octave(key >> FRACTION_BITS)[key & (PER_OCTAVE - 1)]++;
    }

    /** The least value that this fraction of the observations do not exceed; NaN if there are none. */
    public double quantile(double fraction) {
        if (!(fraction >= 0 && fraction <= 1)) {
            throw Misuse.ofArgument("[amount] a quantile's fraction must be from 0 to 1, not " + fraction);
        }
        long rank = Math.max(1, (long) Math.ceil(fraction * count()));
        long seen = 0;
        for (Map.Entry<Integer, long[]> octave : octaves.entrySet()) {
            for (int i = 0; rank < count() && i < PER_OCTAVE; i++) {
                seen += octave.getValue()[i];
                if (seen >= rank) {
                    return Math.min(max(), Math.max(min(), valueOf(octave.getKey() * PER_OCTAVE + i)));
                }
            }
        }
        return max();
    }

    /** The number of observations from one value up to, but without, another. Both are cut as the observations are. */
    public long countBetween(double from, double to) {
        long count = 0;
        for (Map.Entry<Integer, long[]> octave : octaves.entrySet()) {
            for (int i = 0; i < PER_OCTAVE; i++) {
                int key = octave.getKey() * PER_OCTAVE + i;
                count += key >= keyOf(from) && key < keyOf(to) ? octave.getValue()[i] : 0;
            }
        }
        return count;
    }

    @Override
    public Map<String, Double> measures() {
        Map<String, Double> measures = super.measures();
        measures.put("median", quantile(0.5));
        measures.put("p95", quantile(0.95));
        return measures;
    }

    private long[] octave(int index) {
        return octaves.computeIfAbsent(index, unused -> new long[PER_OCTAVE]);
    }

    private static int keyOf(double value) {
        int magnitude = (int) (Double.doubleToRawLongBits(Math.abs(value)) >> DROPPED_BITS);
        return value < 0 ? -magnitude : magnitude;
    }

    private static double valueOf(int key) {
        return Math.copySign(Double.longBitsToDouble((long) Math.abs(key) << DROPPED_BITS), key);
    }

    @Override
    void reset() {
        super.reset();
        octaves.clear();
    }

    @Override
    void merge(Statistic other) {
        super.merge(other);
        ((Histogram) other).octaves.forEach((index, counts) -> {
            long[] own = octave(index);
            for (int i = 0; i < PER_OCTAVE; i++) {
                own[i] += counts[i];
            }
        });
    }

    @Override
    Statistic blank(Statistics owner) {
        return new Histogram();
    }
}
