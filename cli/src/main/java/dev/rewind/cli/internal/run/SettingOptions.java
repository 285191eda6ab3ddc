package dev.rewind.cli.internal.run;

import dev.rewind.cli.internal.model.VersionOption;
import dev.rewind.model.Model;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change what a model's file says; a picocli mixin. */
final class SettingOptions {
    @Option(names = "--set", paramLabel = "NAME=EXPR", description = "Replace a parameter, such as gain or Actor.gain.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "Seed the random sources that the model leaves unseeded.")
    private @Nullable Long seed;

    @Option(names = "--until", paramLabel = "TIME", description = "Replace the stop time.")
    private @Nullable Double until;

    @Option(names = "--iterations", paramLabel = "N", description = "Replace a dataflow model's number of iterations.")
    private @Nullable Integer iterations;

    @Mixin
    private VersionOption version = new VersionOption();

    Optional<Long> seed() {
        return Optional.ofNullable(seed);
    }

    /** Infinite if it is left to the model. */
    double end() {
        return until != null ? until : Double.POSITIVE_INFINITY;
    }

    Model applyTo(Model model) {
        settings.forEach(model::set);
        seed().ifPresent(model::seed);
        Optional.ofNullable(until).ifPresent(model::until);
        Optional.ofNullable(iterations).ifPresent(model::iterations);
        return version.applyTo(model);
    }
}
