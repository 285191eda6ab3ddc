package dev.rewind.transformer.spi;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformation;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.audit.Audit;
import dev.rewind.transformer.internal.blocking.BlockingPass;
import dev.rewind.transformer.internal.build.Fingerprint;
import dev.rewind.transformer.internal.build.LostMembers;
import dev.rewind.transformer.internal.build.Overlay;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.build.SourceTree;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.source.Javac;
import dev.rewind.transformer.internal.source.SourceText;
import dev.rewind.transformer.internal.weave.Weaving;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;

/**
 * Makes a module reversible after it has been compiled as usual: finds its state, transforms and compiles that, audits
 * the result, and lays it over the compiled classes.
 *
 * @param sources all the module's sources, which are never written
 * @param includes patterns such as {@code com/acme/**} for files to transform besides those that are found
 * @param excludes patterns for files to leave alone in any case
 * @param classes the folder of compiled classes
 * @param work a folder of its own, for the rewritten sources and for what it remembers between builds
 */
public record ModuleBuild(
        Sources sources, List<String> includes, List<String> excludes, Path classes, Path work, Settings settings) {

    /**
     * What the compiler was given.
     *
     * @param includes patterns for the files that it took from the roots; all, if there are none
     * @param excludes patterns for those that it left out
     */
    public record Sources(List<Path> roots, List<String> includes, List<String> excludes) {}

    /**
     * What a build did.
     *
     * @param upToDate whether nothing had changed since the last one
     * @param files how many files it transformed
     */
    public record Outcome(List<Problem> problems, boolean upToDate, int files) {}

    /** Builds. If any problem is an error, the classes are left as they were. */
    public Outcome run() throws IOException {
        SourceTree tree = new SourceTree(sources.roots());
        List<Path> files = compiled(tree);
        List<Path> inputs = new ArrayList<>(files);
        settings.classpath().stream().filter(entry -> !entry.equals(classes)).forEach(inputs::add);
        // Woven libraries lie among the classes, which are no input otherwise.
        inputs.add(Fingerprint.file(work.resolveSibling("weave")));
        inputs.add(Pipeline.locationOf(ModuleBuild.class));
        Fingerprint fingerprint = new Fingerprint(toString(), inputs);
        Overlay overlay = new Overlay(classes, work);
        if (fingerprint.isIn(work) && overlay.isIntact()) {
            return new Outcome(List.of(), true, 0);
        }
        Files.deleteIfExists(Fingerprint.file(work));
        Pipeline.Selection selection = new Pipeline.Selection(tree.matching(includes), tree.matching(excludes));
        Map<String, byte[]> all = overlay.underneath();
        boolean lombok = Pipeline.usesLombok(files, settings);
        Built built = lombok ? woven(files, selection, all, true) : rewritten(files, selection, all);
        List<Problem> problems = new ArrayList<>(built.problems());
        if (!Problem.anyError(problems)) {
            all.putAll(built.classes());
            problems.addAll(
                    Audit.of(all, Pipeline.withRuntime(settings.classpath()), settings.untracked(), !settings.lenient())
                            .problems());
        }
        if (!Problem.anyError(problems)) {
            overlay.replace(built.classes());
            fingerprint.writeTo(work);
        }
        return new Outcome(problems, false, built.files());
    }

    private record Built(List<Problem> problems, Map<String, byte[]> classes, int files) {}

    private Built rewritten(List<Path> files, Pipeline.Selection selection, Map<String, byte[]> originals)
            throws IOException {
        Transformation result = Pipeline.run(files, settings, selection);
        List<Problem> problems = new ArrayList<>(result.problems());
        if (problems.stream().anyMatch(problem -> problem.tag().equals(ProblemKind.COMPILE.label()))
                && !originals.isEmpty()) {
            problems.add(new Problem(
                    true,
                    classes.toString(),
                    0,
                    ProblemKind.EDITED.label(),
                    "the build compiled these sources and javac alone does not, so an annotation processor may be adding members",
                    "",
                    "Keep the classes that it edits in a module of their own, and weave that."));
        }
        if (!Problem.anyError(problems)) {
            SourceTree.replace(work.resolve("sources"), result, settings.encoding());
        }
        Map<String, byte[]> compiled = result.outputs().isEmpty() ? Map.of() : compile(result, problems);
        if (Problem.anyError(problems)) {
            return new Built(problems, Map.of(), 0);
        } else if (LostMembers.any(originals, compiled)) {
            return woven(files, selection, originals, false);
        }
        BlockingPass blocking = BlockingPass.over(
                overlaid(originals, compiled), settings.classpath(), (index, type) -> index.role(type) != Role.PLAIN);
        problems.addAll(blocking.problems());
        return new Built(
                problems, overlaid(compiled, blocking.files()), result.outputs().size());
    }

    private static Map<String, byte[]> overlaid(Map<String, byte[]> below, Map<String, byte[]> above) {
        Map<String, byte[]> files = new TreeMap<>(below);
        files.putAll(above);
        return files;
    }

    /** Where a tool edits the classes, compiling their sources again would lose that, so the classes are woven. */
    private Built woven(List<Path> files, Pipeline.Selection selection, Map<String, byte[]> originals, boolean lombok)
            throws IOException {
        if (!settings.prefix().isEmpty()) {
            String tool = lombok ? "Lombok" : "another tool";
            return new Built(
                    List.of(ProblemKind.EDITED.about(
                            classes, tool + " edits these classes, and copies under a prefix would lack that")),
                    Map.of(),
                    0);
        }
        Pipeline.Survey survey = Pipeline.survey(files, settings, selection, lombok);
        if (Problem.anyError(survey.problems())) {
            return new Built(survey.problems(), Map.of(), 0);
        }
        // This comes first here, so that the weaver sees which variables live on in frames.
        BlockingPass blocking =
                BlockingPass.over(originals, settings.classpath(), (index, type) -> roleOf(type, survey) != Role.PLAIN);
        if (Problem.anyError(blocking.problems())) {
            return new Built(blocking.problems(), Map.of(), 0);
        }
        Map<String, byte[]> chosen = new TreeMap<>();
        Set<String> drivers = new HashSet<>();
        Set<String> sourceFiles = new HashSet<>();
        for (Map.Entry<String, byte[]> file :
                overlaid(originals, blocking.files()).entrySet()) {
            ClassNode type = ClassFiles.parse(file.getKey(), file.getValue(), 0);
            Role role = roleOf(type, survey);
            if (role != Role.PLAIN) {
                chosen.put(file.getKey(), file.getValue());
                sourceFiles.add(CompiledMethod.file(type));
            }
            if (role == Role.DRIVER) {
                drivers.add(type.name);
            }
        }
        SourceTree.replace(work.resolve("sources"), new Transformation(List.of(), List.of()), settings.encoding());
        Weaving weaving = Weaving.of(
                chosen,
                Pipeline.withRuntime(settings.classpath()),
                new Weaving.Options(settings.untracked(), drivers, true, settings.lenient()));
        // The survey has refused all that the weaver warns of.
        List<Problem> problems = Stream.concat(
                        survey.problems().stream(), weaving.problems().stream().filter(Problem::error))
                .toList();
        return new Built(problems, overlaid(blocking.files(), weaving.files()), sourceFiles.size());
    }

    private static Role roleOf(ClassNode type, Pipeline.Survey survey) {
        String top = (type.nestHostClass != null ? type.nestHostClass : type.name).replace('/', '.');
        return survey.roles().getOrDefault(top, survey.roles().getOrDefault(top.replaceFirst("\\$.*", ""), Role.PLAIN));
    }

    /** A file that the compiler was not given need not be valid. It counts only if something has compiled it anyway. */
    private List<Path> compiled(SourceTree tree) {
        Predicate<Path> given = tree.matching(sources.includes().isEmpty() ? List.of("**") : sources.includes())
                .and(tree.matching(sources.excludes()).negate());
        return tree.files().stream()
                .filter(given.or(file -> Files.exists(classes.resolve(tree.classFile(file)))))
                .toList();
    }

    private Map<String, byte[]> compile(Transformation result, List<Problem> problems) throws IOException {
        List<SourceText> texts = result.outputs().stream()
                .map(output -> new SourceText(work.resolve("sources").resolve(output.path()), output.text()))
                .toList();
        List<Path> classpath = new ArrayList<>(List.of(classes));
        classpath.addAll(settings.classpath());
        try (Javac javac = new Javac(texts, Pipeline.withRuntime(classpath), settings.compilerOptions())) {
            Map<String, byte[]> files = new TreeMap<>();
            javac.generate().forEach((name, bytes) -> files.put(name.replace('.', '/') + ".class", bytes));
            problems.addAll(javac.problems());
            return files;
        }
    }
}
