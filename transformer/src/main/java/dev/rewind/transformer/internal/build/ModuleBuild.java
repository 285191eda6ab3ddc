package dev.rewind.transformer.internal.build;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformation;
import dev.rewind.transformer.internal.audit.Audit;
import dev.rewind.transformer.internal.source.Javac;
import dev.rewind.transformer.internal.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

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
        Transformation result =
                Pipeline.run(files, settings, new Pipeline.Selection(tree.matching(includes), tree.matching(excludes)));
        List<Problem> problems = new ArrayList<>(result.problems());
        if (!Problem.anyError(problems)) {
            SourceTree.replace(work.resolve("sources"), result, settings.encoding());
        }
        Map<String, byte[]> compiled = result.outputs().isEmpty() ? Map.of() : compile(result, problems);
        if (!Problem.anyError(problems)) {
            Map<String, byte[]> all = overlay.underneath();
            all.putAll(compiled);
            problems.addAll(Audit.of(all, Pipeline.withRuntime(settings.classpath()), !settings.lenient())
                    .problems());
        }
        if (!Problem.anyError(problems)) {
            overlay.replace(compiled);
            fingerprint.writeTo(work);
        }
        return new Outcome(problems, false, result.outputs().size());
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
