package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that holds until it is changed, such as the length of a queue. It starts at 0. Its figures weigh each value by
 * how long it held, up to the present, which after a run is the run's end time.
 */
public final class Level extends Statistic {
    /**
     * One change.
     *
     * @param time when it happened
     * @param value what held from then on
     */
    public record Step(double time, double value) {}

    private final Statistics owner;
    private double value;

    /** The tick of the last change. The integral and the extremes go up to there. */
    private long since;

    private double integral;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;

    /** For a level that stands for those of several processes: how many, and for how many ticks in all. */
    private int merged;

    private double mergedTicks;

    private @Nullable List<Step> steps;
    private int stepsLeft;

    Level(Statistics owner) {
        this.owner = owner;
        since = owner.began();
    }

    /** Changes the value, to a finite one. */
    public void set(double next) {
        long now = owner.ticks();
        if (now > since) {
            integral += value * (double) (now - since);
            since = now;
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
        }
        if (stepsLeft > 0 || !Double.isFinite(next)) {
            note(next);
        }
        value = next;
    }

    private void note(double next) {
        if (!Double.isFinite(next)) {
            throw Misuse.ofArgument("[amount] a level must be a finite number, not " + next);
        }
        List<Step> kept = Objects.requireNonNull(steps);
        if (!kept.isEmpty() && kept.get(kept.size() - 1).time() == owner.now()) {
            kept.remove(kept.size() - 1);
        } else {
            stepsLeft--;
        }
        kept.add(new Step(owner.now(), next));
    }

    /** Changes the value by an amount, which may be negative. */
    public void add(double change) {
        set(value + change);
    }

    /** The present value. For the levels of several processes together, it is their mean. */
    public double value() {
        return value;
    }

    /** The mean over time, or NaN if none has passed. For several processes together, it is the mean for one of them. */
    public double mean() {
        return area() / duration();
    }

    /** The least value that has held for some time, or holds now. */
    public double min() {
        return merged > 0 ? min : Math.min(min, value);
    }

    /** The greatest value that has held for some time, or holds now. */
    public double max() {
        return merged > 0 ? max : Math.max(max, value);
    }

    /** Keeps the present value and the next changes for {@link #steps}, at most this many in all. */
    public void keepSteps(int most) {
        steps = new ArrayList<>();
        stepsLeft = most;
        if (most > 0) {
            note(value);
        }
    }

    /** What {@link #keepSteps} has kept. For several processes together, those of the first that kept any. */
    public List<Step> steps() {
        return steps == null ? List.of() : List.copyOf(steps);
    }

    private double area() {
        return integral + value * (double) Math.max(0, owner.ticks() - since);
    }

    private double duration() {
        return mergedTicks + (double) (owner.ticks() - owner.began());
    }

    @Override
    public Map<String, Double> measures() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("mean", mean());
        measures.put("min", min());
        measures.put("max", max());
        return measures;
    }

    @Override
    void reset() {
        since = owner.began();
        integral = 0;
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
    }

    @Override
    void merge(Statistic statistic) {
        Level other = (Level) statistic;
        integral += other.area();
        mergedTicks += other.duration();
        min = Math.min(min, other.min());
        max = Math.max(max, other.max());
        merged++;
        value += (other.value - value) / merged;
        steps = steps == null && other.steps != null ? other.steps() : steps;
    }

    @Override
    Statistic blank(Statistics newOwner) {
        return new Level(newOwner);
    }
}
