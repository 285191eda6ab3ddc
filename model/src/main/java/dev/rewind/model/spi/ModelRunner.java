package dev.rewind.model.spi;

import dev.rewind.engine.Engine;
import dev.rewind.model.ModelRun;
import dev.rewind.model.internal.run.Runner;
import java.io.IOException;
import java.util.function.Consumer;

/** The ways to run a model that {@link dev.rewind.model.Model} does not offer. */
public final class ModelRunner {
    private ModelRunner() {}
    /** Runs a model, and throws its first fault. */
    public static ModelRun run(RunRequest request, Engine engine) throws IOException {
        return attempt(request, engine).orThrow();
    }
    /** Runs a model, and throws only the faults that keep it from loading. */
    public static RunAttempt attempt(RunRequest request, Engine engine) throws IOException {
        return attempt(request, engine, loaded -> {});
    }
    /** As {@link #attempt(RunRequest, Engine)}, showing the loaded model to someone before it runs. */
    public static RunAttempt attempt(RunRequest request, Engine engine, Consumer<LoadedModel> loaded)
            throws IOException {
        return Runner.attempt(request, engine, loaded);
    }
    /** Makes one run among many of a surveyed model. It writes no file, since the others would see that. */
    public static RunAttempt secluded(RunRequest request, ParsedFiles files) throws IOException {
        return Runner.secluded(request, files);
    }
    /** Reads a model and constructs its actors, but runs nothing. */
    public static ModelSurvey survey(RunRequest request) throws IOException {
        return Runner.survey(request);
    }

    /** Loads a model whole, and runs nothing. */
    public static ModelVerdict check(RunRequest request) throws IOException {
        return Runner.check(request);
    }
}
