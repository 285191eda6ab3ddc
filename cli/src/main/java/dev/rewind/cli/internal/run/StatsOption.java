package dev.rewind.cli.internal.run;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.engine.Result;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a run's statistics as one JSON object; a picocli mixin. */
public final class StatsOption {
    private static final int FORMAT_VERSION = 1;

    @Option(
            names = "--stats",
            paramLabel = "OUT.json",
            description = "Write the run's statistics as JSON; - for standard output.")
    private @Nullable Path file;

    /** Whether the statistics take standard output, so that all else must go to standard error. */
    public boolean takesStandardOutput() {
        return file != null && file.toString().equals("-");
    }

    /** The file, if one was asked for. */
    List<Path> files() {
        return file == null ? List.of() : List.of(file);
    }

    /** Fails now if the file cannot be written, so that a wrong path costs no run. Opening a pipe would use it up. */
    void requireWritable() throws IOException {
        if (file != null && (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file))) {
            AtomicFile.open(file).close();
        }
    }

    /** Where a command's other results go. */
    public PrintStream results() {
        return takesStandardOutput() ? System.err : System.out;
    }

    /** Writes the statistics, if they were asked for, with further whole numbers under the given names. */
    public void write(Result result, long digest, Map<String, Long> more) throws IOException {
        if (file == null) {
            return;
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("formatVersion", FORMAT_VERSION);
        fields.put("committedEvents", result.committedEvents());
        fields.put("rolledBackEvents", result.rolledBackEvents());
        fields.put("seconds", result.seconds());
        fields.put("threads", result.threads());
        fields.put("digest", String.format(Locale.ROOT, "\"%016x\"", digest));
        fields.put("stopReason", '"' + result.stopReason().name().toLowerCase(Locale.ROOT) + '"');
        more.entrySet().stream().sorted(Map.Entry.comparingByKey()).forEach(e -> fields.put(e.getKey(), e.getValue()));
        StringJoiner json = new StringJoiner(", ", "{", "}\n");
        fields.forEach((name, value) -> json.add('"' + name + "\": " + value));
        AtomicFile.write(file, json.toString());
    }
}
