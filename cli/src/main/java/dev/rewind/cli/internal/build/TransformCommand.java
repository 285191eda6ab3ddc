package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.config.LibraryDescription;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.Settings;
import dev.rewind.transformer.Transformation;
import dev.rewind.transformer.Transformer;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind transform}. The options with one dash are those of Ptolemy II's transformer. */
@Command(name = "transform", description = "Rewrite Java sources into Rollbackable classes.")
public final class TransformCommand implements Subcommand {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR|@LIST",
            description = "Java files, folders of them, or lists of either, one a line and relative to the list.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = {"--output", "-output", "-o"},
            required = true,
            paramLabel = "DIR",
            description = "The root of the packages to write.")
    private Path output = Path.of("");

    @Option(
            names = {"--classpath", "-classpath", "-cp"},
            paramLabel = "CP",
            description = "What the sources are compiled against.")
    private List<String> classpath = new ArrayList<>();

    @Option(
            names = {"--prefix", "-prefix", "-p"},
            paramLabel = "PACKAGE",
            description = "Move the classes under this package.")
    private String prefix = "";

    @Option(names = "--lenient", description = "Turn refusals into warnings.")
    private boolean lenient;

    @Option(
            names = {"--encoding", "-encoding"},
            paramLabel = "CHARSET",
            description = "That of the sources and the output. Default: UTF-8.")
    private Charset encoding = StandardCharsets.UTF_8;

    @Option(names = "--release", paramLabel = "N", description = "The sources' Java release. Default: this JDK's.")
    private @Nullable Integer release;

    @Option(
            names = {"--config", "-config", "-c"},
            paramLabel = "FILE",
            description = "Also write the library description of the classes; - for standard output.")
    private @Nullable Path config;

    @Mixin
    private UntrackedOption untracked = new UntrackedOption();

    private boolean overwrite = true;

    @Option(
            names = {"--overwrite", "-overwrite", "-w"},
            description = "Replace files that exist. This is the default.")
    void overwrite(boolean given) {
        overwrite |= given;
    }

    @Option(
            names = {"--no-overwrite", "-nooverwrite", "-nw"},
            description = "Leave files that exist as they are.")
    void keep(boolean given) {
        overwrite &= !given;
    }

    @Override
    public Integer call() throws IOException {
        if (output.equals(OutputFiles.STANDARD_OUTPUT)) {
            throw new ParameterException(spec.commandLine(), "--output takes a folder, not standard output");
        }
        Settings settings;
        try {
            List<String> options = release == null ? List.of() : List.of("--release", release.toString());
            settings =
                    new Settings(ClassPaths.parse(classpath), prefix, lenient, encoding, options, untracked.packages());
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
        List<Path> sources = Transformer.sources(inputs, output);
        if (config != null) {
            for (Path source : sources) {
                OutputFiles.requireDistinct(spec, source, List.of(config));
            }
        }
        Transformation result = Transformer.transform(sources, settings);
        if (!Problem.anyError(result.problems())) {
            result.writeTo(output, encoding, overwrite);
            if (config != null) {
                describe(result, settings.prefix(), config);
            }
        }
        return ProblemReport.print(result.problems());
    }

    private void describe(Transformation result, String packagePrefix, Path file) throws IOException {
        List<String> classes = result.outputs().stream()
                .flatMap(each -> each.classes().stream())
                .toList();
        LibraryDescription library = LibraryDescription.of("Backtracking", classes, packagePrefix);
        if (overwrite || file.equals(OutputFiles.STANDARD_OUTPUT) || !Files.exists(file)) {
            library.write(file);
        }
    }
}
