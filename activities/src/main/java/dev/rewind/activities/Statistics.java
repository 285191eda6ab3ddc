package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The statistics of one process, by name; or from {@link #of}, those of a whole simulation. They are state, so they roll
 * back. A {@link Site} has its own. Any other process makes one in {@code start}, and implements {@link Measured}.
 */
public final class Statistics {
    private final Map<String, Statistic> byName = new TreeMap<>();
    private @Nullable Context<?> context;
    private boolean merged;

    /** The tick of the last reset. */
    private long began;

    /** Statistics that take the time from a process's context. */
    public Statistics(Context<?> context) {
        this.context = Objects.requireNonNull(context, "context");
    }

    Statistics() {}

    /**
     * The statistics of all the processes that are {@link Measured}, as they are between runs. Those with the same name
     * are merged, in the order of their processes' addresses, so the figures are the same on every engine.
     */
    public static Statistics of(Simulation simulation) {
        Statistics all = new Statistics();
        for (Statistics one : ofEach(simulation)) {
            one.byName.forEach((name, statistic) ->
                    all.named(name, statistic.getClass(), statistic::blank).merge(statistic));
        }
        all.merged = true;
        return all;
    }

    /** Resets the statistics of all the processes that are {@link Measured}. Call it after the run that warms up. */
    public static void reset(Simulation simulation) {
        ofEach(simulation).forEach(Statistics::reset);
    }

    private static List<Statistics> ofEach(Simulation simulation) {
        List<Statistics> found = new ArrayList<>();
        for (LogicalProcess<?> process : simulation.processes()) {
            // Before the first run, a process may not have made its own yet.
            if (process instanceof Measured measured && measured.statistics() != null) {
                found.add(measured.statistics());
            }
        }
        return found;
    }

    /** Forgets all that was measured so far. A level keeps its value, and counts from now. */
    public void reset() {
        began = ticks();
        byName.values().forEach(Statistic::reset);
    }

    /** The tally of this name, made on first use. A histogram is one too. */
    public Tally tally(String name) {
        return byName.get(name) instanceof Tally tally ? tally : named(name, Tally.class, owner -> new Tally());
    }

    /** The histogram of this name, made on first use. */
    public Histogram histogram(String name) {
        return named(name, Histogram.class, owner -> new Histogram());
    }

    /** The level of this name, made on first use. */
    public Level level(String name) {
        return named(name, Level.class, Level::new);
    }

    /** The counter of this name, made on first use. */
    public Counter counter(String name) {
        return named(name, Counter.class, owner -> new Counter());
    }

    /** All of them, in the order of their names. */
    public Map<String, Statistic> all() {
        return Collections.unmodifiableMap(byName);
    }

    /** Every figure that has a value, by names such as {@code wait.mean}. This is what an experiment of a sweep returns. */
    public Map<String, Double> measures() {
        Map<String, Double> measures = new TreeMap<>();
        byName.forEach((name, statistic) -> statistic.measures().forEach((figure, value) -> {
            if (!value.isNaN()) {
                measures.put(name + "." + figure, value);
            }
        }));
        return measures;
    }

    private <T extends Statistic> T named(String name, Class<T> type, Function<Statistics, Statistic> maker) {
        Statistic found = byName.get(name);
        if (found == null) {
            found = maker.apply(this);
            if (merged && type != Counter.class) {
                throw Misuse.ofArgument(
                        "[statistics] no process measures " + name + ". There are " + byName.keySet() + ".");
            } else if (!merged) {
                byName.put(name, found);
            }
        } else if (found.getClass() != type) {
            throw Misuse.ofArgument(
                    "[statistics] " + name + " is both a " + found.getClass().getSimpleName() + " and a "
                            + type.getSimpleName() + ". Give them different names.");
        }
        return type.cast(found);
    }

    /** The level with which a resource, a container or a store takes its name. */
    Level firstLevel(String name, String suffix) {
        if (byName.containsKey(name + suffix)) {
            throw Misuse.ofArgument("[statistics] the site already has something called " + name
                    + ". Make it once and keep it in a field, or give each its own name.");
        }
        return level(name + suffix);
    }

    void attach(Context<?> given) {
        context = given;
    }

    long ticks() {
        return context == null ? 0 : context.ticks();
    }

    double now() {
        return context == null ? 0 : context.now();
    }

    long began() {
        return began;
    }

    /** A line for each statistic. */
    @Override
    public String toString() {
        int width = byName.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        byName.forEach((name, statistic) -> lines.add(name + " ".repeat(width + 2 - name.length()) + statistic));
        return lines.toString();
    }
}
