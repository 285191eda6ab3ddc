package dev.rewind.examples.cellular;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Progress;
import dev.rewind.engine.Result;
import java.io.PrintStream;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs one network on one thread and on several, and compares results and speed. */
public final class CellularDemo {
    private static final int SIDE = 10;
    private static final long SEED = 1;

    private CellularDemo() {}

    /**
     * Prints the comparison, and returns whether the results are identical.
     *
     * @param watcher hears how far each timed run has come, and then its result
     */
    public static boolean compare(int threads, double minutes, PrintStream out, Consumer<Progress> watcher) {
        Engine optimistic = Engine.optimistic(threads);
        if (!(minutes > 0 && minutes < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the minutes must be a number above 0, not " + minutes);
        }
        out.printf(Locale.ROOT, "A cellular network of %d cells, for %s minutes.%n", SIDE * SIDE, minutes);
        out.printf("Each run is timed after a short one that lets the JIT compiler work.%n%n");
        new Network(SIDE, SEED).run(Engine.sequential(), minutes / 20);

        Network first = new Network(SIDE, SEED);
        Result alone = first.run(Engine.sequential().onProgress(watcher), minutes);
        watcher.accept(alone);
        // Only under stress does a short run speculate.
        new Network(SIDE, SEED).run(Engine.stressed(threads, SEED), minutes / 20);
        Network second = new Network(SIDE, SEED);
        Result together = second.run(optimistic.onProgress(watcher), minutes);
        watcher.accept(together);

        Network.Totals one = first.totals();
        Network.Totals other = second.totals();
        row(out, "", "s", "sequential", "optimistic");
        row(out, "calls completed", ",d", one.completed(), other.completed());
        row(out, "calls blocked", ",d", one.blocked(), other.blocked());
        row(out, "hand-offs", ",d", one.handedOff(), other.handedOff());
        row(out, "hand-offs dropped", ",d", one.dropped(), other.dropped());
        row(out, "energy (W min)", ",.6f", one.energy(), other.energy());
        row(out, "events", ",d", alone.committedEvents(), together.committedEvents());
        row(out, "events rolled back", ",d", alone.rolledBackEvents(), together.rolledBackEvents());
        row(out, "threads", "d", alone.threads(), together.threads());
        row(out, "seconds", ".2f", alone.seconds(), together.seconds());

        boolean identical = one.equals(other) && alone.committedEvents() == together.committedEvents();
        out.printf(
                Locale.ROOT,
                "%nThe results are %s. Speed-up: %.2f.%n",
                identical ? "identical" : "DIFFERENT",
                alone.seconds() / together.seconds());
        if (together.threads() < threads) {
            out.println("The optimistic run: " + together.summary() + ".");
        }
        return identical;
    }

    private static void row(PrintStream out, String label, String conversion, Object first, Object second) {
        out.printf(
                Locale.ROOT,
                "%-20s%18s%18s%n",
                label,
                String.format(Locale.ROOT, "%" + conversion, first),
                String.format(Locale.ROOT, "%" + conversion, second));
    }
}
