package dev.rewind.model.internal.state;

import java.util.Random;

/** The changing part of a state machine. */
public final class MachineState {
    private final Random random = new Random(0);
    private int current;
    private long enteredAt;

    private long iterations;
    private boolean seeded;
    private double draw;
    // For each comparison in a guard, as it was at the last commit.
    private int[] outcomes = new int[0];
    private double[] distances = new double[0];
    /** The number of the current state. */
    public int current() {
        return current;
    }
    /** The time of the last transition. */
    public long enteredAt() {
        return enteredAt;
    }

    public void enter(int state, long time) {
        current = state;
        enteredAt = time;
    }

    public long iterations() {
        return iterations;
    }

    public void countIteration() {
        iterations++;
    }

    public boolean isSeeded() {
        return seeded;
    }

    public void seed(long seed) {
        random.setSeed(seed);
        seeded = true;
    }
    /** The uniform number that guards with probabilities see. */
    public double draw() {
        return draw;
    }

    public void drawAgain() {
        draw = random.nextDouble();
    }
    /** One of some choices, at random. */
    public int choose(int choices) {
        return random.nextInt(choices);
    }
    /** Forgets the outcomes of a number of comparisons. */
    public void clearComparisons(int count) {
        outcomes = new int[count];
        distances = new double[count];
    }

    public int outcome(int comparison) {
        return outcomes[comparison];
    }

    public double distance(int comparison) {
        return distances[comparison];
    }

    public void store(int comparison, int outcome, double distance) {
        outcomes[comparison] = outcome;
        distances[comparison] = distance;
    }
}
