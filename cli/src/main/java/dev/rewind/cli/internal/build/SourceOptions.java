package dev.rewind.cli.internal.build;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.transformer.Settings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How sources are compiled and transformed; a picocli mixin. */
public final class SourceOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = {"--classpath", "-classpath", "-cp"},
            paramLabel = "CP",
            description = "What the sources are compiled against.")
    private List<String> classpath = new ArrayList<>();

    @Option(names = "--lenient", description = "Turn refusals into warnings.")
    private boolean lenient;

    @Option(
            names = {"--encoding", "-encoding"},
            paramLabel = "CHARSET",
            description = "That of the sources. Default: UTF-8.")
    private Charset encoding = StandardCharsets.UTF_8;

    @Option(names = "--release", paramLabel = "N", description = "The sources' Java release. Default: this JDK's.")
    private @Nullable Integer release;

    @Mixin
    private UntrackedOption untracked = new UntrackedOption();

    /** The settings, with the user's class path followed by Rewind's API. */
    public Settings settings(String prefix) throws IOException {
        try {
            List<String> options = release == null ? List.of() : List.of("--release", release.toString());
            return new Settings(ClassPaths.parse(classpath), prefix, lenient, encoding, options, untracked.packages());
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }

    /** The user's class path alone. */
    public List<Path> libraries() throws IOException {
        return ClassPaths.expand(classpath);
    }
}
