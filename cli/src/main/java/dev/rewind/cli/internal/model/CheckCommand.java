package dev.rewind.cli.internal.model;

import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.model.Model;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.model.spi.ModelVerdict;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code rewind check}. */
@Command(
        name = "check",
        description = "Say which Ptolemy II models can run, and what the others lack. It runs none.",
        sortOptions = false)
public final class CheckCommand implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL.xml",
            description = "Models in MoML, or folders that hold some at any depth.")
    private List<Path> places = new ArrayList<>();

    @Mixin
    private VersionOption version = new VersionOption();

    @Mixin
    private ModelOptions options = new ModelOptions();

    @Override
    public Integer call() throws IOException {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        List<Path> files = files();
        int runnable = 0;
        try (URLClassLoader loader = options.loader()) {
            for (Path file : files) {
                runnable += check(version.applyTo(options.model(file, loader)), file, out) ? 1 : 0;
            }
        }
        if (files.size() != 1) {
            out.println(runnable + " of " + files.size() + " models can run");
        }
        return runnable == files.size() && runnable > 0 ? 0 : 1;
    }

    private List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            if (Files.isDirectory(place)) {
                try (Stream<Path> inside = Files.walk(place)) {
                    inside.filter(file ->
                                    Files.isRegularFile(file) && file.toString().matches("(?is).*\\.(xml|moml)"))
                            .sorted()
                            .forEach(files::add);
                }
            } else {
                files.add(place);
            }
        }
        return files;
    }

    private static boolean check(Model model, Path file, PrintStream out) {
        List<String> warnings = new ArrayList<>();
        ModelVerdict verdict;
        try {
            verdict = ModelRunner.check(model.onWarning(warnings::add).request());
        } catch (IOException unreadable) {
            verdict = new ModelVerdict(
                    null,
                    List.of(file + ": error: "
                            + (Files.exists(file) ? "it cannot be read: " + unreadable.getMessage() : "no such file")));
        }
        boolean runs = verdict.errors().isEmpty();
        PtolemyVersion followed = verdict.version();
        out.println(
                file + (runs ? ": can run" : ": cannot run") + (followed == null ? "" : ", as " + followed.title()));
        Stream.concat(verdict.errors().stream(), warnings.stream()).forEach(line -> out.println("  " + line));
        return runs;
    }
}
