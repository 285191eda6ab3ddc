package dev.rewind.transformer.internal.build;

import static java.util.Objects.requireNonNull;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.barrier.Rewritten;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformation;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.analysis.Analysis;
import dev.rewind.transformer.internal.analysis.Discovery;
import dev.rewind.transformer.internal.analysis.LazyGetters;
import dev.rewind.transformer.internal.analysis.SourcePhases;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.LazyGetter;
import dev.rewind.transformer.internal.classes.LibraryEffects;
import dev.rewind.transformer.internal.classes.SerialVersion;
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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** One run of the transformer: read, parse and type, select, refuse, rewrite. It writes no file. */
public final class Pipeline {
    private static final Pattern LOMBOK_IMPORT =
            Pattern.compile("(?m)^[^\"/*\\n]*(import\\s+(static\\s+)?|@)lombok\\.");

    /** Picks the files that hold state from a whole module. Without one, all of them do. */
    public record Selection(Predicate<Path> included, Predicate<Path> excluded) {}

    private record Planned(
            SourceText source,
            String folder,
            List<String> classes,
            @Nullable Draft draft) {}

    /** Which top-level classes hold state or set it up, by binary name, and what is refused. */
    public record Survey(List<Problem> problems, Map<String, Role> roles) {}

    private final Settings settings;
    private final @Nullable Selection selection;
    private final boolean lombok;
    private final List<Problem> problems = new ArrayList<>();

    private Pipeline(Settings settings, @Nullable Selection selection, boolean lombok) {
        this.settings = settings;
        this.selection = selection;
        this.lombok = lombok;
    }

    /** Transforms files. There are no outputs if any problem is an error. */
    public static Transformation run(List<Path> files, Settings settings, @Nullable Selection selection)
            throws IOException {
        Pipeline pipeline = new Pipeline(settings, selection, false);
        List<SourceText> sources = pipeline.read(files);
        sources.stream()
                .filter(source -> LOMBOK_IMPORT.matcher(source.text()).find())
                .limit(selection == null ? 1 : 0)
                .forEach(source -> pipeline.problems.add(ProblemKind.EDITED.about(
                        source.path(), "Lombok adds members that a rewritten source would lack")));
        List<Transformation.Output> outputs =
                sources.isEmpty() || pipeline.failed() ? List.of() : pipeline.transform(sources);
        return new Transformation(List.copyOf(pipeline.problems), pipeline.failed() ? List.of() : outputs);
    }

    /** Selects and refuses as {@link #run} does, and rewrites nothing. It is for classes that are woven instead. */
    public static Survey survey(List<Path> files, Settings settings, Selection selection, boolean lombok)
            throws IOException {
        Pipeline pipeline = new Pipeline(settings, selection, lombok);
        List<SourceText> sources = pipeline.read(files);
        Map<String, Role> byName = new HashMap<>();
        try (Javac javac = pipeline.compiler(sources)) {
            List<Unit> units = javac.analyze();
            pipeline.problems.addAll(javac.problems());
            if (!pipeline.failed()) {
                StateModel model = pipeline.analyze(javac, units).model();
                units.forEach(
                        unit -> unit.topLevel().forEach(type -> byName.put(model.binaryName(type), model.role(type))));
            }
        }
        return new Survey(pipeline.problems, byName);
    }

    /** Whether any of some files uses Lombok. */
    public static boolean usesLombok(List<Path> files, Settings settings) throws IOException {
        return new Pipeline(settings, null, false)
                .read(files).stream()
                        .anyMatch(source -> LOMBOK_IMPORT.matcher(source.text()).find());
    }

    private List<SourceText> read(List<Path> files) throws IOException {
        List<SourceText> sources = new ArrayList<>();
        for (Path file : files) {
            sources.add(SourceText.read(file, settings.encoding(), problems));
        }
        return sources;
    }

    private Javac compiler(List<SourceText> sources) throws IOException {
        return new Javac(sources, withRuntime(settings.classpath()), settings.compilerOptions(), lombok);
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
        try (Javac javac = compiler(sources)) {
            List<Unit> units = javac.analyze();
            problems.addAll(javac.problems());
            List<SourceText> explicit = sources.stream()
                    .map(source -> requireNonNull(outlines.join().get(source)).explicit())
                    .toList();
            if (!failed() && !explicit.equals(sources)) {
                return transform(explicit);
            }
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

    /** Selects and refuses. */
    private Analysis analyze(Javac javac, List<Unit> units) throws IOException {
        StateModel model = model(javac, roles(javac, units));
        List<Unit> fresh = units.stream().filter(unit -> !isRewritten(unit)).toList();
        LazyGetters getters = LazyGetters.mayExist(fresh, model) ? lazyGetters(units) : LazyGetters.NONE;
        try (ClassIndex libraries = ClassIndex.withCode(settings.classpath())) {
            SourcePhases phases = new SourcePhases(units, model, selection != null);
            Refusals.Verdict verdict =
                    Refusals.find(fresh, model, phases, getters, new LibraryEffects(libraries), settings.lenient());
            problems.addAll(verdict.problems());
            return verdict.analysis();
        }
    }

    /** Generating code spoils a compiler's trees, so this takes a second one. */
    private LazyGetters lazyGetters(List<Unit> units) throws IOException {
        List<ClassNode> classes = new ArrayList<>();
        try (Javac javac = compiler(units.stream().map(Unit::source).toList())) {
            for (Map.Entry<String, byte[]> file : javac.generate().entrySet()) {
                classes.add(ClassFiles.parse(file.getKey(), file.getValue(), ClassReader.SKIP_FRAMES));
            }
        }
        return new LazyGetters(LazyGetter.in(classes));
    }

    /** A file with no class, such as a package's description, is passed on only where every file is. */
    private Role roleOf(Unit unit, StateModel model) {
        return unit.topLevel().stream()
                .map(model::role)
                .findFirst()
                .orElse(selection == null ? Role.STATE : Role.PLAIN);
    }

    private List<Planned> plan(Javac javac, List<Unit> units, Map<SourceText, Outline> outlines) throws IOException {
        Analysis analysis = analyze(javac, units);
        List<Unit> state = units.stream()
                .filter(unit -> roleOf(unit, analysis.model()) == Role.STATE && !isRewritten(unit))
                .toList();
        Relocation relocation = new Relocation(
                settings.prefix(),
                state.stream().flatMap(unit -> unit.topLevel().stream()).collect(Collectors.toSet()));
        List<Planned> plans = new ArrayList<>();
        for (Unit unit : units) {
            // Beside the originals, the code that uses them has nothing to do with the copies.
            Role least = settings.prefix().isEmpty() ? Role.DRIVER : Role.STATE;
            if (roleOf(unit, analysis.model()).compareTo(least) > 0) {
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
                    kept ? null : Rewriter.rewrite(unit, outline, analysis, relocation, settings.lenient())));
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

    private StateModel model(Javac javac, Map<Unit, Role> roles) {
        Map<TypeElement, Role> byClass = new HashMap<>();
        roles.forEach((unit, role) -> unit.topLevel().forEach(type -> byClass.put(type, role)));
        return new StateModel(javac.elements(), javac.types(), byClass, settings.untracked());
    }

    private static Transformation.Output output(Planned plan, Map<String, Long> versions) {
        Path source = plan.source().path();
        String text = plan.draft() == null ? plan.source().text() : plan.draft().finish(versions);
        return new Transformation.Output(source, plan.folder() + source.getFileName(), text, plan.classes());
    }
}
