package dev.rewind.transformer;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.audit.Audit;
import dev.rewind.transformer.internal.build.Fingerprint;
import dev.rewind.transformer.internal.build.Overlay;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.build.SourceArguments;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.weave.Weaving;
import dev.rewind.transformer.internal.weave.WovenJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes sources and jars reversible, and checks the compiled result. Any number of threads may call it. */
public final class Transformer {
    private Transformer() {}

    /** The Java files that some files, folders and {@code @lists} stand for, without those in the output folder. */
    public static List<Path> sources(List<String> arguments, Path output) throws IOException {
        return SourceArguments.expand(arguments, output);
    }

    /** Rewrites every class in these Java files. */
    public static Transformation transform(List<Path> files, Settings settings) throws IOException {
        return Pipeline.run(files, settings, null);
    }

    /** Finds the stores that bypass the journal, in a folder or jar of classes. It is an error if none is transformed. */
    public static List<Problem> audit(Path classes, List<Path> classpath) throws IOException {
        return audit(classes, classpath, List.of());
    }

    /** The same, for classes that were built with some {@linkplain Settings#untracked untracked packages}. */
    public static List<Problem> audit(Path classes, List<Path> classpath, List<String> untracked) throws IOException {
        Audit audit =
                Audit.of(ClassFiles.read(classes), Pipeline.withRuntime(classpath), Settings.packages(untracked), true);
        return audit.rewritten() == 0 && audit.problems().isEmpty()
                ? List.of(ProblemKind.NOT_TRANSFORMED.about(
                        classes, "no class here is transformed, so no store is logged"))
                : audit.problems();
    }

    /** Writes a reversible copy of a jar, unless a problem is an error. The output may be the jar itself. */
    public static List<Problem> weave(Path jar, Path output, List<Path> classpath) throws IOException {
        return weave(jar, output, classpath, List.of());
    }

    /** The same, with some {@linkplain Settings#untracked untracked packages}, whose classes stay as they are. */
    public static List<Problem> weave(Path jar, Path output, List<Path> classpath, List<String> untracked)
            throws IOException {
        if (Files.isDirectory(jar)) {
            throw new IOException(jar + " is a folder, not a jar");
        }
        Weaving weaving = Weaving.of(
                ClassFiles.readAsLoaded(jar),
                Pipeline.withRuntime(classpath),
                Weaving.Options.library(Settings.packages(untracked)));
        if (!Problem.anyError(weaving.problems())) {
            AtomicFile.update(output, WovenJar.of(jar, weaving.files()));
        }
        return weaving.problems();
    }

    /**
     * Weaves jars or folders of classes into a module's own classes, where they take the place of the originals. What an
     * earlier call put there goes, and nothing is done if nothing has changed.
     *
     * @param work a folder of its own, for what it remembers between builds
     */
    public static List<Problem> weaveInto(Path classes, List<Path> libraries, List<Path> classpath, Path work)
            throws IOException {
        return weaveInto(classes, libraries, classpath, work, List.of());
    }

    /** The same, with some {@linkplain Settings#untracked untracked packages}, whose classes stay as they are. */
    public static List<Problem> weaveInto(
            Path classes, List<Path> libraries, List<Path> classpath, Path work, List<String> untracked)
            throws IOException {
        List<Path> inputs = new ArrayList<>(libraries);
        inputs.add(Pipeline.locationOf(Transformer.class));
        Fingerprint fingerprint = new Fingerprint(classpath + " " + untracked, inputs);
        Overlay overlay = new Overlay(classes, work);
        if (fingerprint.isIn(work) && overlay.isIntact()) {
            return List.of();
        }
        Map<String, byte[]> originals = new TreeMap<>();
        for (Path library : libraries) {
            ClassFiles.readAsLoaded(library).forEach(originals::putIfAbsent);
        }
        Weaving weaving = Weaving.of(
                originals, Pipeline.withRuntime(classpath), Weaving.Options.library(Settings.packages(untracked)));
        if (!Problem.anyError(weaving.problems())) {
            overlay.replace(weaving.files());
            fingerprint.writeTo(work);
        }
        return weaving.problems();
    }
}
