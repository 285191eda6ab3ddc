package dev.rewind.experiments;

import java.util.Map;

/** A model in plain Java, as a sweep sees it. For a cluster, it is a public class with a public constructor without arguments. */
@FunctionalInterface
public interface Experiment {
    /**
     * Builds and runs the model once, and returns its measures by name. Many threads call this at once. The result must
     * depend on the trial alone. What it throws is recorded as that run's failure.
     */
    Map<String, Double> run(Trial trial);
}
