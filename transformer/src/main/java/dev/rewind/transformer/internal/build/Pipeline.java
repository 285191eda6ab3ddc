package dev.rewind.transformer.internal.build;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.calls.Rewritten;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformation;
import dev.rewind.transformer.internal.classes.SerialVersion;
import dev.rewind.transformer.internal.model.Discovery;
import dev.rewind.transformer.internal.model.Phases;
import dev.rewind.transformer.internal.model.Role;
import dev.rewind.transformer.internal.model.StateModel;
import dev.rewind.transformer.internal.refuse.Refusals;
import dev.rewind.transformer.internal.rewrite.Draft;
import dev.rewind.transformer.internal.rewrite.Relocation;
import dev.rewind.transformer.internal.rewrite.Rewriter;
import dev.rewind.transformer.internal.source.Javac;
import dev.rewind.transformer.internal.source.Outline;
import dev.rewind.transformer.internal.source.SourceText;
import dev.rewind.transformer.internal.source.Unit;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** One run of the transformer: read, parse and type, select, refuse, rewrite. It writes no file. */
public final class Pipeline {
    /** Picks the files that hold state from a whole module. Without one, all of them do. */
    public record Selection(Predicate<Path> included, Predicate<Path> excluded) {}

    private record Planned(
            SourceText source,
            String folder,
            List<String> classes,
            @Nullable Draft draft) {}

    private final Settings settings;
    private final @Nullable Selection selection;
    private final List<Problem> problems = new ArrayList<>();

    private Pipeline(Settings settings, @Nullable Selection selection) {
        this.settings = settings;
        this.selection = selection;
    }

    /** Transforms files. There are no outputs if any problem is an error. */
    public static Transformation run(List<Path> files, Settings settings, @Nullable Selection selection)
            throws IOException {
        Pipeline pipeline = new Pipeline(settings, selection);
        List<SourceText> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(SourceText.read(file, settings.encoding(), pipeline.problems));
        }
        List<Transformation.Output> outputs =
                sources.isEmpty() || pipeline.failed() ? List.of() : pipeline.transform(sources);
        return new Transformation(List.copyOf(pipeline.problems), pipeline.failed() ? List.of() : outputs);
    }

    /** The class path with Rewind's runtime at its end. */
    public static List<Path> withRuntime(List<Path> classpath) throws IOException {
        List<Path> all = new ArrayList<>(classpath);
        all.add(locationOf(Checkpoint.class));
        return all;
    }

    /** The jar or folder that a class of Rewind's comes from. */
    public static Path locationOf(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find the jar of " + type.getName(), e);
        }
    }

    private boolean failed() {
        return Problem.anyError(problems);
    }

    private List<Transformation.Output> transform(List<SourceText> sources) throws IOException {
        // JavaParser works on one core while javac works on another.
        CompletableFuture<Map<SourceText, Outline>> outlines = CompletableFuture.supplyAsync(
                () -> sources.stream().collect(Collectors.toMap(source -> source, Outline::of)),
                task -> deepThread(task).start());
        try (Javac javac = new Javac(sources, withRuntime(settings.classpath()), settings.compilerOptions())) {
            List<Unit> units = javac.analyze();
            problems.addAll(javac.problems());
            List<Planned> plans = failed() ? List.of() : plan(javac, units, outlines.join());
            Map<String, Long> versions = new HashMap<>();
            Set<String> unversioned = plans.stream()
                    .flatMap(plan -> plan.draft() == null
                            ? java.util.stream.Stream.empty()
                            : plan.draft().unversioned().stream())
                    .collect(Collectors.toSet());
            if (!unversioned.isEmpty() && !failed()) {
                Map<String, byte[]> classes = javac.generate();
                problems.addAll(javac.problems());
                classes.keySet().retainAll(unversioned);
                classes.forEach((name, bytes) -> versions.put(name, SerialVersion.of(bytes)));
            }
            return plans.stream().map(plan -> output(plan, versions)).toList();
        }
    }

    /** JavaParser recurses once for each operator of a long expression. */
    private static Thread deepThread(Runnable task) {
        Thread thread = new Thread(null, task, "rewind-parser", 256L << 20);
        thread.setDaemon(true);
        return thread;
    }

    private List<Planned> plan(Javac javac, List<Unit> units, Map<SourceText, Outline> outlines) {
        Map<Unit, Role> roles = roles(javac, units);
        StateModel model = model(javac, roles);
        List<Unit> state = units.stream()
                .filter(unit -> roles.get(unit) == Role.STATE && !isRewritten(unit))
                .toList();
        problems.addAll(Refusals.find(state, model, new Phases(units, model, selection != null), settings.lenient()));
        Relocation relocation = new Relocation(
                settings.prefix(),
                state.stream().flatMap(unit -> unit.topLevel().stream()).collect(Collectors.toSet()));
        List<Planned> plans = new ArrayList<>();
        for (Unit unit : units) {
            // Beside the originals, the code that uses them has nothing to do with the copies.
            Role least = settings.prefix().isEmpty() ? Role.DRIVER : Role.STATE;
            if (Objects.requireNonNull(roles.get(unit)).compareTo(least) > 0) {
                continue;
            }
            Outline outline = Objects.requireNonNull(outlines.get(unit.source()));
            outline = outline.problems().isEmpty() ? outline : Outline.inPieces(unit);
            problems.addAll(outline.problems());
            boolean kept = isRewritten(unit) || failed();
            String name = kept ? unit.packageName() : relocation.packageFor(unit.packageName());
            plans.add(new Planned(
                    unit.source(),
                    name.isEmpty() ? "" : name.replace('.', '/') + "/",
                    unit.topLevel().stream()
                            .map(type -> type.getQualifiedName().toString())
                            .toList(),
                    kept ? null : Rewriter.rewrite(unit, outline, model, relocation, settings.lenient())));
        }
        return plans;
    }

    private static boolean isRewritten(Unit unit) {
        return unit.topLevel().stream().anyMatch(type -> StateModel.annotation(type, Rewritten.class) != null);
    }

    private Map<Unit, Role> roles(Javac javac, List<Unit> units) {
        Role initial = selection == null ? Role.STATE : Role.PLAIN;
        Map<Unit, Role> uniform = units.stream().collect(Collectors.toMap(unit -> unit, unit -> initial));
        Selection chosen = selection;
        return chosen == null
                ? uniform
                : Discovery.roles(
                        units,
                        model(javac, uniform),
                        unit -> chosen.included().test(unit.source().path()),
                        unit -> chosen.excluded().test(unit.source().path()));
    }

    private static StateModel model(Javac javac, Map<Unit, Role> roles) {
        Map<TypeElement, Role> byClass = new HashMap<>();
        roles.forEach((unit, role) -> unit.topLevel().forEach(type -> byClass.put(type, role)));
        return new StateModel(javac.elements(), javac.types(), byClass);
    }

    private static Transformation.Output output(Planned plan, Map<String, Long> versions) {
        Path source = plan.source().path();
        String text = plan.draft() == null ? plan.source().text() : plan.draft().finish(versions);
        return new Transformation.Output(source, plan.folder() + source.getFileName(), text, plan.classes());
    }
}
