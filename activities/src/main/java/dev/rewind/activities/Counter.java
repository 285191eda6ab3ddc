package dev.rewind.activities;

import java.util.Map;

/** How often something has happened. */
public final class Counter extends Statistic {
    private long count;

    Counter() {}

    /** Counts one. */
    public void increment() {
        count++;
    }

    /** Counts several. */
    public void add(long more) {
        count += more;
    }

    /** The count. */
    public long count() {
        return count;
    }

    @Override
    public Map<String, Double> measures() {
        return Map.of("count", (double) count);
    }

    @Override
    void reset() {
        count = 0;
    }

    @Override
    void merge(Statistic other) {
        count += ((Counter) other).count;
    }

    @Override
    Statistic blank(Statistics owner) {
        return new Counter();
    }
}
