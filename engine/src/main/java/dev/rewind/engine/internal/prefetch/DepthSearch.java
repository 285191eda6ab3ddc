package dev.rewind.engine.internal.prefetch;

/**
 * Keeps to the fastest of a few depths. Now and then it gives each of the others a slice, in turn, and holds that
 * against the slice before. It changes over once another has been faster on average.
 */
final class DepthSearch {
    /** The slices between two trials: they grow from 1 to this, so that a new search is quick and an old one cheap. */
    private static final int LONGEST_STAY = 24;

    /** One trial counts for this share of a depth's average. */
    private static final double WEIGHT = 0.2;

    /** A pause of the whole JVM can fall in any slice, so no trial counts as more than this much slower or faster. */
    private static final double MOST_DIFFERENCE = 0.2;

    private static final int TURNS_FOR_A_SLOW_ONE = 5;
    private static final double CLEARLY_FASTER = -0.04;

    /** By depth: its time beyond the best's, as a share of that. */
    private final double[] excess;

    private int best;
    private int rival;
    private boolean trying;
    private double bestNanos;
    private int trials;
    private int passed;
    private int untilTrial;

    DepthSearch(int depths) {
        excess = new double[depths];
    }

    /** The depth for the present slice. */
    int depth() {
        return trying ? rival : best;
    }

    /** Ends a slice, in which a batch took this long. */
    void observe(double nanos) {
        if (trying) {
            double difference = Math.max(
                    -MOST_DIFFERENCE, Math.min(MOST_DIFFERENCE, 2 * (nanos - bestNanos) / (nanos + bestNanos + 1)));
            excess[rival] += WEIGHT * (difference - excess[rival]);
            if (excess[rival] < CLEARLY_FASTER) {
                double gain = excess[rival];
                for (int depth = 0; depth < excess.length; depth++) {
                    excess[depth] -= gain;
                }
                best = rival;
            }
            trying = false;
            untilTrial = Math.min(LONGEST_STAY, 1 + ++trials / (4 * excess.length));
            trials = Math.min(trials, 4 * excess.length * LONGEST_STAY);
        } else if (--untilTrial <= 0) {
            bestNanos = nanos;
            rival = (rival + 1) % excess.length;
            rival = rival == best ? (rival + 1) % excess.length : rival;
            // A depth that is far slower costs the most to try, so it lets most of its turns pass.
            trying = excess[rival] < MOST_DIFFERENCE / 2 || ++passed % TURNS_FOR_A_SLOW_ONE == 0;
            untilTrial = trying ? 0 : LONGEST_STAY;
        }
    }
}
