package dev.rewind.model;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Explanation;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.SnapshotSummary;
import dev.rewind.model.internal.run.Runner;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.ModelFolders;
import dev.rewind.model.spi.RunListeners;
import dev.rewind.model.spi.RunRecipe;
import dev.rewind.model.spi.RunRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A Ptolemy II model in a MoML file, with the settings for running it. Each run loads the file afresh, and gives the
 * same result on every engine.
 *
 * <pre>{@code
 * ModelRun run = Model.at(Path.of("Queue.xml")).set("load", "0.9").seed(1).run(Engine.optimistic());
 * }</pre>
 */
public final class Model {
    private final Path file;
    private final List<Path> classFolders = new ArrayList<>();
    private final List<Path> allowed = new ArrayList<>();
    private final Map<String, String> overrides = new LinkedHashMap<>();
    private ClassLoader loader =
            Objects.requireNonNullElse(Thread.currentThread().getContextClassLoader(), Model.class.getClassLoader());
    private @Nullable Long seed;
    private @Nullable Double until;
    private @Nullable Integer iterations;
    private @Nullable PtolemyVersion version;
    private Consumer<String> output = System.out::println;
    private Consumer<String> warnings = System.err::println;
    private @Nullable Consumer<Sample> samples;
    private @Nullable Consumer<SentToken> tokens;

    private Model(Path file) {
        this.file = file;
    }

    /** The model in a file, which is not read yet. */
    public static Model at(Path file) {
        return new Model(file);
    }

    /** Adds a folder in which classes written in MoML are sought, before the model's own. */
    public Model modelPath(Path folder) {
        classFolders.add(folder);
        return this;
    }

    /** Lets the model read and write under a folder. Otherwise it may do so only under its own and the working directory. */
    public Model allow(Path folder) {
        allowed.add(folder);
        return this;
    }

    /** Finds actors and solvers through this class loader, and not through the thread's. */
    public Model classLoader(ClassLoader classLoader) {
        loader = classLoader;
        return this;
    }

    /** Replaces the expression of a parameter, named as {@code gain} or {@code Composite.Actor.gain}. */
    public Model set(String name, String expression) {
        overrides.put(name, expression);
        return this;
    }

    /** Seeds the random sources that the model leaves unseeded. Without this, each run draws a seed. */
    public Model seed(long value) {
        seed = value;
        return this;
    }

    /** Replaces the stop time. Events at that time are still handled. */
    public Model until(double time) {
        until = time;
        return this;
    }

    /** Replaces the number of iterations of a dataflow model. */
    public Model iterations(int count) {
        iterations = count;
        return this;
    }

    /** Follows a version of Ptolemy II, whichever the file seems to be from. */
    public Model ptolemy(PtolemyVersion followed) {
        version = followed;
        return this;
    }

    /** Takes the lines that displays print, in place of standard output. */
    public Model onOutput(Consumer<String> listener) {
        output = listener;
        return this;
    }

    /** Takes warnings, in place of standard error. */
    public Model onWarning(Consumer<String> listener) {
        warnings = listener;
        return this;
    }

    /** Takes what displays, plotters and recorders are given, in event order. */
    public Model onSample(Consumer<Sample> listener) {
        samples = listener;
        return this;
    }

    /** Takes every token that is sent on a link, in event order. */
    public Model onToken(Consumer<SentToken> listener) {
        tokens = listener;
        return this;
    }

    /**
     * Loads and runs the model. Listeners are called one at a time, and only for what is final.
     *
     * @throws ModelException if the model is at fault or a test in it fails; the message has file, line and cause
     */
    public ModelRun run(Engine engine) throws IOException {
        return Runner.attempt(request(engine), engine, loaded -> {}).orThrow();
    }

    /**
     * Finds out, by replay, why an actor handled its last event up to a time in the run that wrote a snapshot. The
     * settings must be those of that run. No listener is called, and no file is written.
     *
     * @param actor named as {@code Server} or {@code Composite.Server}
     * @throws ModelException if the snapshot is not of this model, or there is no such actor or event
     */
    public Explanation why(Path snapshot, String actor, double time) throws IOException {
        Engine asking =
                Engine.sequential().keeping(Keeping.NOTHING.resuming(snapshot).asking(actor, time));
        try {
            Runner.attempt(
                            request(asking).heardBy(new RunListeners(line -> {}, line -> {}, null)),
                            asking,
                            loaded -> {})
                    .orThrow();
        } catch (Keeping.Answer answer) {
            return answer.explanation;
        }
        throw new AssertionError("the question was not answered");
    }

    /** As {@link #request()}. If no seed was set and the engine resumes a snapshot, the seed is that of the snapshot. */
    public RunRequest request(Engine engine) {
        Path snapshot = engine.options().keeping().resume();
        if (seed != null || snapshot == null) {
            return request();
        }
        try {
            String saved = SnapshotSummary.of(snapshot).settings().get(RunRecipe.SEED);
            return saved == null ? request() : request().varied(Map.of(), Long.parseLong(saved));
        } catch (SimulationException refused) {
            throw new Fault(file + ": error: " + refused.getMessage(), refused);
        }
    }

    /** For Rewind's other modules, and outside the compatibility promise: the settings. If no seed was set, each call draws one. */
    public RunRequest request() {
        long chosen = seed != null ? seed : new SplittableRandom().nextInt(1, Integer.MAX_VALUE);
        return new RunRequest(
                new ModelFolders(file, List.copyOf(classFolders), List.copyOf(allowed)),
                new LinkedHashMap<>(overrides),
                loader,
                chosen,
                until,
                iterations,
                version,
                new RunListeners(output, warnings, samples, tokens, null, null));
    }
}
