package dev.rewind.experiments;

import dev.rewind.model.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a sweep found. Rewind implements this interface and those in it; users do not. */
public interface SweepResult {
    /** How one run went. */
    interface Run {
        /** Which run it was. */
        Trial trial();

        /** What it measured, by name. Empty if it failed. */
        Map<String, Double> measures();

        /** Why it failed, if it did. */
        Optional<String> error();
    }

    /** The mean of one measure at one point of the grid, with Student's 95% confidence interval. */
    interface Estimate {
        /** The point. */
        Map<String, Token> values();

        /** The name of the measure. */
        String measure();

        /** The number of runs that gave it. */
        long runs();

        /** Their mean. */
        double mean();

        /** The interval is the mean plus or minus this. It is NaN for a single run. */
        double halfWidth();
    }

    /** In the order of the grid, where the last parameter changes fastest, and then by replication. */
    List<Run> runs();

    /** In the order of the grid, and then by the name of the measure. */
    List<Estimate> estimates();

    /** The seed from which those of the runs follow. */
    long seed();
}
