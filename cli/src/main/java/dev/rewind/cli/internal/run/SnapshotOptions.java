package dev.rewind.cli.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.spi.Keeping;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The options that write a run's snapshots, and resume one; a picocli mixin. */
public final class SnapshotOptions {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(
            names = "--snapshot",
            paramLabel = "FILE",
            description = "Save the run here when it begins and ends, also on Ctrl-C or SIGTERM.")
    private @Nullable Path snapshot;

    @Option(
            names = "--every",
            paramLabel = "DURATION",
            converter = Period.class,
            description = "With --snapshot: save it this often too, as in 500ms, 30s, 10m, 2h or 1d.")
    private @Nullable Duration every;

    @Option(
            names = "--resume",
            paramLabel = "FILE",
            description = "Go on from a snapshot. Give the model's options as before.")
    private @Nullable Path resume;

    /** The snapshots that it names, which no other option may write to. */
    public List<Path> files() {
        return Stream.of(snapshot, isOneFile() ? null : resume)
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean isOneFile() {
        return snapshot != null
                && resume != null
                && snapshot.toAbsolutePath()
                        .normalize()
                        .equals(resume.toAbsolutePath().normalize());
    }

    /** What the options ask of a run. One command line serves a job's first attempt and all later ones. */
    public Keeping keeping() {
        if (snapshot == null && every != null) {
            throw new ParameterException(command.commandLine(), "--every needs --snapshot");
        } else if (files().contains(OutputFiles.STANDARD_OUTPUT)) {
            throw new ParameterException(command.commandLine(), "a snapshot is a file, and cannot be -");
        }
        Keeping keeping = snapshot == null ? Keeping.NOTHING : Keeping.NOTHING.writing(snapshot, every);
        if (resume != null && isOneFile() && Files.notExists(resume)) {
            System.err.println("note: there is no " + resume + " yet, so the run starts at its beginning");
            return keeping;
        }
        return resume == null ? keeping : keeping.resuming(resume);
    }

    /** Whether a snapshot is being written at this moment. */
    public boolean isWriting() {
        return snapshot != null && Keeping.isBeingWritten(snapshot);
    }

    /** Says how to go on with a run that was interrupted. */
    void advise(Result result) {
        if (snapshot != null && result.stopReason() == StopReason.INTERRUPTED) {
            System.err.println("go on with --resume " + snapshot);
        }
    }

    /** Reads a number with a unit. A bare number is seconds. */
    static final class Period implements ITypeConverter<Duration> {
        private static final Pattern FORM = Pattern.compile("(\\d+(?:\\.\\d+)?) ?(ms|s|m|min|h|d|)");
        private static final Map<String, Double> SECONDS =
                Map.of("ms", 0.001, "s", 1.0, "", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86400.0);

        @Override
        public Duration convert(String text) {
            Matcher match = FORM.matcher(text);
            if (!match.matches()) {
                throw new TypeConversionException(
                        "'" + text + "' is not a duration, such as 500ms, 30s, 10m, 2h or 1d");
            }
            double seconds = Double.parseDouble(match.group(1)) * requireNonNull(SECONDS.get(match.group(2)));
            return Duration.ofNanos(Math.round(1e9 * seconds));
        }
    }
}
