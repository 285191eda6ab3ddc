package dev.rewind.experiments;

import dev.rewind.experiments.internal.FactorValues;
import dev.rewind.experiments.internal.JavaSubject;
import dev.rewind.experiments.internal.ModelSubject;
import dev.rewind.experiments.spi.RemoteWorkers;
import dev.rewind.experiments.spi.SweepRunner;
import dev.rewind.experiments.spi.SweepSettings;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.spi.RunRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model at every point of a grid of parameters, several times each, on all cores. The result does not depend on
 * the number of threads or nodes.
 *
 * <pre>{@code
 * SweepResult result = Sweep.of(Model.at(Path.of("Queue.xml")))
 *         .vary("load", 0.5, 0.7, 0.9).replications(20).seed(1).output(Path.of("queue.csv")).run();
 * }</pre>
 */
public final class Sweep {
    private final SweepSettings.Source source;
    private final Map<String, List<Token>> factors = new LinkedHashMap<>();
    private int replications = 1;
    private @Nullable Long seed;
    private int threads = Integer.MAX_VALUE;
    private @Nullable Path output;
    private Consumer<String> notices = System.err::println;
    private Consumer<? super SweepResult.Run> listener = run -> {};

    private Sweep(SweepSettings.Source source) {
        this.source = source;
    }

    /**
     * A sweep of a MoML model with the settings that it has now, but for its seed and listeners. The measures are the
     * number of events, and the count, mean and last value of what each display, plotter and recorder is given.
     */
    public static Sweep of(Model model) {
        RunRequest request = model.request();
        return new Sweep(() -> new ModelSubject(request));
    }

    /** A sweep of a model in plain Java. */
    public static Sweep of(Experiment experiment) {
        return new Sweep(() -> new JavaSubject(experiment));
    }

    /** Adds a parameter to the grid, with these values. */
    public Sweep vary(String name, double... values) {
        return vary(name, Arrays.stream(values).mapToObj(Token::of).toList());
    }

    /**
     * Adds a parameter to the grid, with the elements of an array or a matrix, such as <code>{1, 2, 5}</code> or
     * {@code [0.1:0.1:0.9]}.
     *
     * @throws IllegalArgumentException if the expression is not that
     */
    public Sweep vary(String name, String array) {
        return vary(name, FactorValues.of(name, array));
    }

    private Sweep vary(String name, List<Token> values) {
        FactorValues.check(name, values);
        if (factors.putIfAbsent(name, values) != null) {
            throw new IllegalArgumentException(name + " is varied twice; put all its values in one array");
        }
        return this;
    }

    /** Runs each point this many times, with independent random streams. The default is once. */
    public Sweep replications(int count) {
        replications = atLeastOne("replications", count);
        return this;
    }

    /** Sets the seed from which each run's is derived. Without this, one is drawn. */
    public Sweep seed(long value) {
        seed = value;
        return this;
    }

    /** Makes at most this many runs at a time on each node. The default is one for each core. */
    public Sweep threads(int count) {
        threads = atLeastOne("threads", count);
        return this;
    }

    /**
     * Writes a CSV file with a row for each run. Until it is complete, finished runs are kept beside it, in a file whose
     * name ends in {@code .resume}, and the same sweep started again does not repeat them.
     */
    public Sweep output(Path csv) {
        output = csv;
        return this;
    }

    /** Takes warnings and notes, in place of standard error. */
    public Sweep onWarning(Consumer<String> warnings) {
        notices = warnings;
        return this;
    }

    /** Takes each run when it has finished, in no fixed order, on the thread that called {@link #run}. */
    public Sweep onRun(Consumer<? super SweepResult.Run> finished) {
        listener = finished;
        return this;
    }

    /**
     * Makes the runs. One that fails is recorded, and the rest go on.
     *
     * @throws ModelException if the model cannot be read, or lacks a parameter
     * @throws InterruptedException if the calling thread is interrupted; the sweep can then be resumed
     */
    public SweepResult run() throws IOException, InterruptedException {
        return SweepRunner.run(settings(), RemoteWorkers.NONE);
    }

    /** For Rewind's other modules, and outside the compatibility promise: the settings. */
    public SweepSettings settings() {
        return new SweepSettings(
                source, new LinkedHashMap<>(factors), replications, seed, threads, output, notices, listener);
    }

    private static int atLeastOne(String what, int count) {
        if (count < 1) {
            throw new IllegalArgumentException(what + " must be 1 or more, not " + count);
        }
        return count;
    }
}
