package dev.rewind.model.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.SimulationException;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.kernel.Kernel;
import dev.rewind.engine.internal.wire.Networked;
import dev.rewind.engine.internal.wire.Thrown;
import dev.rewind.model.Actor;
import dev.rewind.model.ContinuousActor;
import dev.rewind.model.ModelRun;
import dev.rewind.model.internal.directors.Causality;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.Crossing;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.EventNetwork;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.Settings;
import dev.rewind.model.internal.directors.WholeModel;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Host;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Terminal;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.moml.Document;
import dev.rewind.model.internal.moml.Fault;
import dev.rewind.model.internal.moml.Node;
import dev.rewind.model.internal.moml.Shelf;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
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

    private record Outcome(Result result, long digest, long tokensCompared, OptionalLong seed) implements ModelRun {}

    private record Draft(Document document, Node root, Cast cast) {}

    private final Request request;
    private final Environment environment;
    private @Nullable Shelf shelf;
    private LongSupplier digest = () -> 0;
    private long end = TimeScale.NEVER;

    private Runner(Request request) {
        this.request = request;
        this.environment = new Environment(request.folders(), request.seed(), request.listeners());
    }

    /** Does it all. */
    public static ModelRun run(Request request, Engine engine) throws IOException {
        return attempt(request, engine).orThrow();
    }

    /** As {@link #run}, but throws only the faults that keep the model from loading. */
    public static Attempt attempt(Request request, Engine engine) throws IOException {
        return attempt(request, engine, loaded -> {});
    }

    /** As {@link #attempt(Request, Engine)}, showing the loaded model to someone before it runs. */
    public static Attempt attempt(Request request, Engine engine, Consumer<Environment> loaded) throws IOException {
        Runner runner = new Runner(request);
        if (Networked.networkOf(engine) != null) {
            runner.environment.fileUse.share();
        }
        return runner.attempt(engine, loaded);
    }

    /** Makes one run among many of a surveyed model, which must not disturb the others. */
    public static Attempt secluded(Request request, Shelf files) throws IOException {
        Runner runner = new Runner(request);
        runner.environment.fileUse.seclude();
        runner.shelf = files;
        try {
            return runner.attempt(Engine.sequential(), loaded -> {});
        } catch (Fault ofLoading) {
            return new Attempt(runner.environment, null, List.of(ofLoading));
        }
    }

    /** Reads the model, and runs nothing. */
    public static Survey survey(Request request) throws IOException {
        Runner runner = new Runner(request);
        runner.environment.fileUse.seclude();
        return reported(() -> onDeepStack(() -> {
            Draft draft = runner.draft();
            Shelf files = draft.document().files();
            return new Survey(draft.root(), runner.environment, files, Survey.digest(files, request));
        }));
    }

    private Attempt attempt(Engine engine, Consumer<Environment> loaded) throws IOException {
        return reported(() -> {
            Kernel kernel = onDeepStack(this::load);
            loaded.accept(environment);
            return run(kernel, engine);
        });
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
        Registry registry = new Registry(request.loader());
        Document document = new Document(request.folders(), request.loader(), registry::knows);
        if (shelf != null) {
            document.reuse(shelf);
        }
        Node root = document.read();
        environment.variables.gather(root);
        Cast cast = new Cast(root, environment, registry);
        override(root, cast.top.settings);
        return new Draft(document, root, cast);
    }

    private Kernel load() {
        Draft draft = draft();
        Cast cast = draft.cast();
        Settings top = cast.top.settings;
        environment.variables.unifyShared();
        TimeScale open = new TimeScale(top.get("timeResolution").doubleValue(), false);
        long stop = top.stop(open);
        environment.countIn(new TimeScale(open.resolution(), stop != TimeScale.NEVER));
        end = stop == TimeScale.NEVER ? stop : stop - Math.min(0, top.start(open)) + 1;
        if (top.start(open) < TimeScale.INFINITE - TimeScale.NEVER + 1 || top.start(open) >= TimeScale.INFINITE) {
            throw top.node.fault("its startTime is too far from 0 for its timeResolution");
        }
        if (stop < top.start(open)) {
            throw top.node.fault("its stopTime is before its startTime");
        }
        List<Terminal> terminals = Wiring.wire(draft.root(), draft.document(), environment, cast);
        environment.members.forEach(member -> member.call(Actor::prepare));
        TypeSolver.solve(environment, terminals);
        environment.variables.freeze();
        Kernel kernel = direct(cast);
        Shelf files = draft.document().files();
        kernel.describeWith(vocabulary -> {
            Crossing.describe(environment, vocabulary);
            vocabulary.builtFrom(Recipe.of(request), Survey.digest(files, request) + environment.fileUse.read());
        });
        for (Terminal terminal : terminals) {
            if (terminal instanceof OutputPort output) {
                output.route();
            }
        }
        return kernel;
    }

    private void override(Node root, Settings top) {
        request.overrides()
                .forEach((name, text) ->
                        Survey.parameter(root, environment, name).override(text));
        if (request.until() != null) {
            if (top.kind == DirectorKind.SDF && top.get("period").doubleValue() == 0) {
                throw top.node.fault(
                        "time stands still under a dataflow director without a period; limit its iterations instead");
            }
            top.get("stopTime").override(request.until().toString());
        }
        if (request.iterations() != null) {
            if (top.kind != DirectorKind.SDF) {
                throw top.node.fault("only a dataflow director counts iterations; give a stop time instead");
            }
            top.get("iterations").override(request.iterations().toString());
        }
    }

    private Kernel direct(Cast cast) {
        TimeScale scale = environment.timeScale();
        for (Level level : cast.levels) {
            for (Member member : level.members) {
                if (member.actor() instanceof Composite composite) {
                    composite.directBy(LocalDirector.of(composite.inside(), scale, request.loader()));
                    Causality.ofComposite(member, composite.inside());
                } else {
                    Causality.ofActor(member);
                }
                if (member.actor() instanceof ContinuousActor && level.settings.kind != DirectorKind.CONTINUOUS) {
                    throw member.node.fault("it works only under the Continuous director");
                }
                member.seal();
            }
        }
        boolean continuous = cast.levels.stream().anyMatch(level -> level.settings.kind == DirectorKind.CONTINUOUS);
        checkBacktracking(continuous);
        Kernel kernel = new Kernel(1 / scale.resolution());
        String reason = continuous
                ? "a Continuous director steps the whole model"
                : cast.top.settings.kind == DirectorKind.SDF
                        ? "the top director is SDF, which follows one schedule"
                        : environment.savedStates.isEmpty() ? null : "the Backtrack actor restores many actors at once";
        if (reason == null) {
            digest = EventNetwork.addTo(kernel, cast.top, environment)::digest;
        } else {
            WholeModel whole =
                    new WholeModel(LocalDirector.of(cast.top, scale, request.loader()), environment, continuous);
            kernel.add(cast.top.settings.node.fullName(), whole);
            kernel.requireOneWorker(reason);
            digest = whole::digest;
        }
        return kernel;
    }

    /** An object has one checkpoint, so two users of rollback cannot both hold an actor. */
    private void checkBacktracking(boolean continuous) {
        for (Node container : environment.savedStates.keySet()) {
            if (continuous) {
                throw container.fault("a Backtrack actor cannot be in a model with a Continuous director");
            }
            if (environment.savedStates.keySet().stream()
                    .anyMatch(other -> !other.equals(container) && container.isWithin(other))) {
                throw container.fault("it has a Backtrack actor, and so has a composite around it; keep one of them");
            }
        }
    }

    private Attempt run(Kernel kernel, Engine engine) {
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
            Fault fault = failure.getCause() instanceof Fault placed
                    ? placed
                    : failure.getCause() instanceof Thrown far && far.was(Fault.class)
                            ? new Fault(String.valueOf(far.getMessage()), far)
                            : new Fault(request.file() + ": error: " + failure.getMessage(), failure);
            return new Attempt(environment, null, List.of(fault));
        } catch (Fault ofAnEffect) {
            return new Attempt(environment, null, List.of(ofAnEffect));
        }
        List<Fault> faults = finish(result.stopReason() == StopReason.INTERRUPTED);
        OptionalLong seed = environment.isSeedUsed() ? OptionalLong.of(request.seed()) : OptionalLong.empty();
        return new Attempt(environment, new Outcome(result, digest.getAsLong(), environment.compared(), seed), faults);
    }

    /** A test that misses values has not failed if the run was interrupted. */
    private List<Fault> finish(boolean interrupted) {
        environment.members.forEach(member -> member.hostIn(Host.NONE));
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
