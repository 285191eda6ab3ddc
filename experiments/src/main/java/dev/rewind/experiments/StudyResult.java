package dev.rewind.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What a {@link Study} found. Its text is a table of the main figures. Only Rewind implements this. */
public interface StudyResult {
    /**
     * One figure, such as {@code tellers.wait.mean}, in each scenario that has it, with its 95% confidence interval.
     *
     * @throws IllegalArgumentException if no run measured it
     */
    List<SweepResult.Estimate> estimates(String measure);

    /** Every run's figures, and the estimates of them all. */
    SweepResult sweep();

    /** Writes one page with that table, each figure by scenario, the histograms, and how the levels went in one run. */
    void report(String title, Path file) throws IOException;
}
