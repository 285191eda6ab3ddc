package dev.rewind.model.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Explanation;
import dev.rewind.engine.Result;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.Kernel;
import dev.rewind.engine.spi.SnapshotException;
import dev.rewind.engine.spi.Thrown;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.model.Actor;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.elaboration.ActorRegistry;
import dev.rewind.model.internal.elaboration.Directors;
import dev.rewind.model.internal.elaboration.Hierarchy;
import dev.rewind.model.internal.elaboration.IgnoredProperties;
import dev.rewind.model.internal.elaboration.TypeSolver;
import dev.rewind.model.internal.elaboration.Wiring;
import dev.rewind.model.internal.graph.ActorHost;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.LoadedModel;
import dev.rewind.model.spi.ModelSurvey;
import dev.rewind.model.spi.ModelVerdict;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.ParsedFiles;
import dev.rewind.model.spi.RunAttempt;
import dev.rewind.model.spi.RunRecipe;
import dev.rewind.model.spi.RunRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads a model, and runs it on the kernel. */
public final class Runner {
    /** Depths, types and dependencies are found by recursion along chains as long as the model. */
    private static final long LOADER_STACK_BYTES = 256L << 20;

    private record Outcome(Result result, long digest, long tokensCompared, OptionalLong seed, PtolemyVersion ptolemy)
            implements ModelRun {}

    private record Draft(MomlReader document, MomlObject root, Hierarchy cast) {}

    private final RunRequest request;
    private final Environment environment;
    private @Nullable ParsedFiles shelf;
    private LongSupplier digest = () -> 0;
    private boolean severalWorkers;
    private long end = TimeScale.NEVER;

    /** A question may be of a resumed run, which goes on past the request's end to the model's own. */
    private boolean asked;

    private long ownEnd;
    private final @Nullable Transcription transcription;

    /** Whether the stop time only ends the run, and nothing in the model depends on it. */
    private boolean endsFromOutside;

    private Runner(RunRequest request) {
        this(request, null);
    }

    private Runner(RunRequest request, @Nullable Transcription transcription) {
        this.request = request;
        this.transcription = transcription;
        this.environment = new Environment(
                request.folders(),
                request.seed(),
                transcription == null ? request.listeners() : transcription.listeners());
    }

    /** Loads a model, shows it to someone, and runs it. Throws only the faults that keep it from loading. */
    public static RunAttempt attempt(RunRequest request, Engine engine, Consumer<LoadedModel> loaded)
            throws IOException {
        Keeping keeping = engine.options().keeping();
        Runner runner = new Runner(request, keeping.hasFile() ? new Transcription(request.listeners()) : null);
        if (keeping.question() != null) {
            runner.environment.fileUse.seclude();
        } else if (engine.options().network() != null || keeping.hasFile()) {
            runner.environment.fileUse.share();
        }
        return runner.attempt(engine, loaded);
    }

    /** Makes one run among many of a surveyed model, which must not disturb the others. */
    public static RunAttempt secluded(RunRequest request, ParsedFiles files) throws IOException {
        Runner runner = new Runner(request);
        runner.environment.fileUse.seclude();
        runner.shelf = files;
        try {
            return runner.attempt(Engine.sequential(), loaded -> {});
        } catch (Fault ofLoading) {
            return new RunAttempt(runner.environment, null, List.of(ofLoading));
        }
    }

    /** Loads a model whole, and runs nothing. */
    public static ModelVerdict check(RunRequest request) throws IOException {
        Runner runner = new Runner(request);
        runner.environment.fileUse.seclude();
        try {
            reported(() -> onDeepStack(runner::load));
            return new ModelVerdict(runner.environment.version(), List.of());
        } catch (ModelException fault) {
            return new ModelVerdict(
                    runner.environment.isRead() ? runner.environment.version() : null,
                    String.valueOf(fault.getMessage()).lines().toList());
        }
    }
    /** Reads the model, and runs nothing. */
    public static ModelSurvey survey(RunRequest request) throws IOException {
        Runner runner = new Runner(request);
        runner.environment.fileUse.seclude();
        return reported(() -> onDeepStack(() -> {
            Draft draft = runner.draft();
            ParsedFiles files = draft.document().files();
            return new ModelSurvey(runner.environment, files, ModelSurvey.digest(files, request));
        }));
    }

    private RunAttempt attempt(Engine engine, Consumer<LoadedModel> loaded) throws IOException {
        Keeping keeping = engine.options().keeping();
        asked = keeping.question() != null;
        // Any engine may resume a snapshot, so its events are always those of a run on several workers.
        severalWorkers = engine.threads() > 1 || engine.options().network() != null || keeping.hasFile();
        return reported(() -> {
            Kernel kernel = onDeepStack(this::load);
            loaded.accept(environment);
            if (keeping.hasFile() || engine.options().network() != null) {
                environment.members.forEach(Member::expectSavedState);
            }
            if (endsFromOutside) {
                end = Math.max(end, ownEnd);
            }
            try {
                RunAttempt attempt = run(kernel, suitable(engine));
                ModelRun run = attempt.run();
                environment.finishOutput(keeping.snapshot() != null
                        && run != null
                        && run.result().stopReason() == StopReason.INTERRUPTED);
                return attempt;
            } catch (IOException unwritable) {
                throw new UncheckedIOException(unwritable);
            }
        });
    }

    /** A firing that reads the wall clock cannot be repeated, so no engine that repeats any will do. */
    private Engine suitable(Engine engine) {
        Member reader = environment.wallClockReader;
        if (reader == null) {
            return engine;
        }
        environment.warn(
                reader.node.report(
                        "note",
                        "it reads the wall clock, so the result differs from run to run; the model runs on one worker, and is not verified"));
        return engine.kind() == Engine.Kind.SEQUENTIAL
                ? engine
                : Engine.sequential().keeping(engine.options().keeping());
    }

    private static <T> T reported(Supplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (InputException fault) {
            throw new Fault(String.valueOf(fault.getMessage()), fault);
        } catch (UncheckedIOException unreadable) {
            throw requireNonNull(unreadable.getCause());
        }
    }

    private static <T> T onDeepStack(Supplier<T> work) {
        Executor deep = task -> new Thread(null, task, "rewind-loader", LOADER_STACK_BYTES).start();
        try {
            return CompletableFuture.supplyAsync(work, deep).join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private Draft draft() {
        ActorRegistry registry = new ActorRegistry(request.loader());
        MomlReader document = new MomlReader(request.folders(), request.loader(), registry::knows, request.version());
        if (shelf != null) {
            document.reuse(shelf);
        }
        MomlObject root = document.read();
        environment.read(root, document.version());
        environment.predatesHistory = document.signs().predatesHistory();
        if (request.version() == null) {
            document.signs().doubt().ifPresent(environment::warn);
        }
        Hierarchy cast = new Hierarchy(environment, registry, request.overrides());
        override(cast.top.settings);
        return new Draft(document, root, cast);
    }

    private Kernel load() {
        Draft draft = draft();
        Hierarchy cast = draft.cast();
        DirectorSettings top = cast.top.settings;
        environment.variables.unifyShared();
        TimeScale open = openScale(top);
        long stop = top.stop(open);
        environment.countIn(new TimeScale(open.resolution(), stop != TimeScale.NEVER));
        end = endOf(top);
        if (top.start(open) < TimeScale.INFINITE - TimeScale.NEVER + 1 || top.start(open) >= TimeScale.INFINITE) {
            throw top.node.fault("its startTime is too far from 0 for its timeResolution");
        }
        if (stop < top.start(open)) {
            throw top.node.fault("its stopTime is before its startTime");
        }
        List<ActorPort> terminals = Wiring.wire(draft.root(), draft.document(), environment, cast);
        environment.members.forEach(member -> member.call(Actor::prepare));
        environment.infersBackwards = environment.semantics().richPorts()
                && environment
                        .valueOf(draft.root().property("enableBackwardTypeInference"))
                        .equals(Optional.of(Token.TRUE));
        TypeSolver.solve(environment, terminals);
        environment.variables.freeze();
        Kernel kernel = direct(cast);
        ParsedFiles files = draft.document().files();
        kernel.describeWith(vocabulary -> describe(files, vocabulary));
        kernel.speakOf(Math.min(0, top.start(open)), name -> processOf(name, top));
        if (shelf != null || environment.wallClockReader != null) {
            kernel.leaveFailuresUnexplained();
        }
        if (transcription != null) {
            transcription.attach(kernel, environment);
        }
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output) {
                output.route();
            }
        }
        IgnoredProperties.warn(environment);
        return kernel;
    }

    private void describe(ParsedFiles files, Vocabulary vocabulary) {
        Crossing.describe(environment, vocabulary);
        vocabulary.builtFrom(RunRecipe.of(request));
        vocabulary.setting("hash of the model's files", ModelSurvey.digest(files));
        vocabulary.setting(RunRecipe.SEED, Long.toString(request.seed()));
        vocabulary.setting("version of Ptolemy II", environment.version().title());
        request.overrides().forEach((name, text) -> vocabulary.setting("setting of " + name, text));
        if (request.until() != null && !endsFromOutside) {
            vocabulary.setting("stop time", request.until().toString());
        }
        if (request.iterations() != null) {
            vocabulary.setting("number of iterations", request.iterations().toString());
        }
        vocabulary.reads(environment.fileUse::read);
        if (transcription != null) {
            transcription.describe(vocabulary);
        }
    }

    /** The process that has an actor, which may be named with or without the model's own name. */
    private String processOf(String actor, DirectorSettings top) {
        for (Member member : environment.members) {
            String full = member.node.fullName();
            if (List.of(full, full.substring(1), full.substring(full.indexOf('.', 1) + 1))
                    .contains(actor)) {
                return member.outermost().director() instanceof Partition partition
                        ? partition.name()
                        : top.node.fullName();
            }
        }
        return actor;
    }

    private static TimeScale openScale(DirectorSettings top) {
        return new TimeScale(top.get("timeResolution").doubleValue(), false);
    }

    /** The kernel's first tick after the stop time. */
    private static long endOf(DirectorSettings top) {
        TimeScale open = openScale(top);
        long stop = top.stop(open);
        return stop == TimeScale.NEVER ? stop : stop - Math.min(0, top.start(open)) + 1;
    }

    private void override(DirectorSettings top) {
        if (request.until() != null) {
            if (top.kind == DirectorKind.DDF
                    || top.kind == DirectorKind.PN
                    || (top.kind.countsIterations() && top.get("period").doubleValue() == 0)) {
                throw top.node.fault("time stands still under "
                        + (top.kind == DirectorKind.SDF ? "a dataflow director" : "this director")
                        + " without a period; limit its iterations instead");
            }
            ownEnd = asked ? endOf(top) : 0;
            top.get("stopTime").override(request.until().toString());
        }
        if (request.iterations() != null) {
            if (!top.kind.countsIterations()) {
                throw top.node.fault("only the SDF, SR and DDF directors count iterations; give a stop time instead");
            }
            top.get("iterations").override(request.iterations().toString());
        }
    }

    private Kernel direct(Hierarchy cast) {
        TimeScale scale = environment.timeScale();
        Directors.directComposites(cast.levels, environment, request.loader());
        boolean continuous = cast.levels.stream().anyMatch(level -> level.settings.kind == DirectorKind.CONTINUOUS);
        boolean undoesFirings = continuous || cast.top.settings.kind == DirectorKind.PN;
        checkBacktracking(undoesFirings);
        Kernel kernel = new Kernel(1 / scale.resolution());
        String reason = continuous
                ? "a Continuous director steps the whole model"
                : cast.top.settings.kind != DirectorKind.DE
                        ? "the top director is " + cast.top.settings.kind.title + ", which follows one schedule"
                        : environment.savedStates.isEmpty() ? null : "the Backtrack actor restores many actors at once";
        if (reason == null) {
            digest = EventNetwork.addTo(kernel, cast.top, environment, severalWorkers)::digest;
            endsFromOutside = !cast.top.settings.get("stopTime").isReferredTo();
        } else {
            WholeModel whole =
                    new WholeModel(Directors.of(cast.top, environment, request.loader()), environment, undoesFirings);
            kernel.add(cast.top.settings.node.fullName(), whole);
            kernel.requireOneWorker(reason);
            digest = whole::digest;
        }
        return kernel;
    }

    /** An object has one checkpoint, so two users of rollback cannot both hold an actor. */
    private void checkBacktracking(boolean undoesFirings) {
        for (MomlObject container : environment.savedStates.keySet()) {
            if (undoesFirings) {
                throw container.fault("a Backtrack actor cannot be in a model with a Continuous or PN director");
            }
            if (environment.savedStates.keySet().stream()
                    .anyMatch(other -> !other.equals(container) && container.isWithin(other))) {
                throw container.fault("it has a Backtrack actor, and so has a composite around it; keep one of them");
            }
        }
    }

    private RunAttempt run(Kernel kernel, Engine engine) throws IOException {
        Result result;
        try {
            result = kernel.run(engine, end);
        } catch (SimulationException failure) {
            if (failure.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            if (failure.getCause() instanceof UncheckedIOException listenerFailed) {
                throw listenerFailed;
            }
            if (failure.getCause() instanceof SnapshotException
                    || engine.options().keeping().question() != null) {
                // The model is not at fault, and no output of this run should replace that of an earlier one.
                environment.fileUse.abandon();
                throw new Fault(request.file() + ": error: " + failure.getMessage(), failure);
            }
            String account = String.valueOf(failure.getMessage());
            int chain = failure.explanation().isPresent() ? account.lastIndexOf(Explanation.HEADING) : -1;
            Fault fault = failure.getCause() instanceof Fault placed
                    ? placed
                    : failure.getCause() instanceof Thrown far && far.was(Fault.class)
                            ? new Fault(String.valueOf(far.getMessage()), far)
                            : new Fault(
                                    request.file() + ": error: "
                                            + (chain < 0
                                                    ? account
                                                    : account.substring(0, chain)
                                                            .strip()),
                                    failure);
            failure.explanation().ifPresent(fault::explainWith);
            return new RunAttempt(environment, null, List.of(fault));
        } catch (Fault ofAnEffect) {
            return new RunAttempt(environment, null, List.of(ofAnEffect));
        }
        List<Fault> faults = finish(result.stopReason() == StopReason.INTERRUPTED);
        OptionalLong seed = environment.isSeedUsed() ? OptionalLong.of(request.seed()) : OptionalLong.empty();
        return new RunAttempt(
                environment,
                new Outcome(result, digest.getAsLong(), environment.compared(), seed, environment.version()),
                faults);
    }

    /** A test that misses values has not failed if the run was interrupted. */
    private List<Fault> finish(boolean interrupted) {
        environment.members.forEach(member -> member.hostIn(ActorHost.NONE));
        List<Fault> faults = new ArrayList<>();
        for (Member member : environment.members) {
            try {
                member.call(Actor::finish);
            } catch (Fault fault) {
                if (!interrupted || !environment.tests.containsKey(member)) {
                    faults.add(fault);
                }
            }
        }
        return faults;
    }
}
