package dev.rewind.cli.internal;

import static java.util.Objects.requireNonNull;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * What the launcher runs to learn which classes to archive. A lambda is archived only if it has been run, so this runs a
 * small model on each engine, besides loading the classes that any simulation may need.
 */
public final class TrainingRun {
    private TrainingRun() {}

    /** Fails if the model does. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        try (ScratchFolder scratch = ScratchFolder.create();
                InputStream text = requireNonNull(TrainingRun.class.getResourceAsStream("Training.xml"))) {
            Path model = scratch.path().resolve("Training.xml");
            Files.copy(text, model);
            List<String> run = List.of(
                    "run",
                    model.toString(),
                    "--seed",
                    "1",
                    "--stats",
                    model.resolveSibling("stats.json").toString());
            for (String engine : List.of("sequential", "verify", "optimistic", "optimistic --threads 2 --stress 1")) {
                String[] line = Stream.concat(run.stream(), Stream.of(("--engine " + engine).split(" ", -1)))
                        .toArray(String[]::new);
                if (RewindCommand.execute(line) != 0) {
                    throw new IOException("the training model failed on the engine " + engine);
                }
            }
            // A model with a Continuous director stays on one thread, and this one does not.
            RewindCommand.execute("phold --processes 8 --end 20 --threads 2 --stress 1".split(" ", -1));
            // This goes as far as the look-up in the cache.
            System.setProperty("rewind.cache", scratch.path().toString());
            RewindCommand.execute("run", model.resolveSibling("None.java").toString());
        }
        for (Path jar : ClassPaths.rewind()) {
            if (Files.isRegularFile(jar)) {
                loadAll(jar);
            }
        }
    }

    private static void loadAll(Path jar) throws IOException, ClassNotFoundException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().matches("dev/rewind/[^-]*\\.class")) {
                    String name = entry.getName().replace(".class", "").replace('/', '.');
                    try {
                        Class.forName(name, false, TrainingRun.class.getClassLoader());
                    } catch (NoClassDefFoundError onPurpose) {
                        // What an earlier release's generated code calls fails to load, with the advice to rebuild.
                        System.err.println("not archived: " + name);
                    }
                }
            }
        }
    }
}
