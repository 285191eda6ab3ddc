package dev.rewind.transformer;

import dev.rewind.transformer.internal.Tag;
import dev.rewind.transformer.internal.audit.Audit;
import dev.rewind.transformer.internal.build.Arguments;
import dev.rewind.transformer.internal.build.Pipeline;
import dev.rewind.transformer.internal.classes.ClassFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Makes sources and jars reversible, and checks the compiled result. Any number of threads may call it. */
public final class Transformer {
    private Transformer() {}

    /** The Java files that some files, folders and {@code @lists} stand for, without those in the output folder. */
    public static List<Path> sources(List<String> arguments, Path output) throws IOException {
        return Arguments.expand(arguments, output);
    }

    /** Rewrites every class in these Java files. */
    public static Transformation transform(List<Path> files, Settings settings) throws IOException {
        return Pipeline.run(files, settings, null);
    }

    /** Finds the stores that bypass the journal, in a folder or jar of classes. It is an error if none is transformed. */
    public static List<Problem> audit(Path classes, List<Path> classpath) throws IOException {
        Audit audit = Audit.of(ClassFiles.read(classes), Pipeline.withRuntime(classpath), true);
        return audit.rewritten() == 0 && audit.problems().isEmpty()
                ? List.of(Tag.NOT_TRANSFORMED.about(classes, "no class here is transformed, so no store is logged"))
                : audit.problems();
    }
}
