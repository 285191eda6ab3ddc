package dev.rewind.cli.internal.run;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.model.spi.RunAttempt;
import dev.rewind.report.spi.CsvTrace;
import dev.rewind.report.spi.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that keep a record of a model's run; a picocli mixin. */
final class RecordOptions {
    @Option(names = "--trace", paramLabel = "OUT.csv", description = "Write every token that is sent, as CSV.")
    private @Nullable Path trace;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Write a page with the results, the diagram and the course of the run.")
    private @Nullable Path report;

    List<Path> files() {
        return Stream.of(trace, report).filter(Objects::nonNull).toList();
    }

    /**
     * Runs a model. The files are opened first, so that a wrong path costs no run, and are kept if the model loads, even
     * if it then fails.
     */
    RunAttempt run(Model model, Engine engine, Terminal terminal) throws IOException {
        try (AtomicFile csv = trace == null ? null : AtomicFile.open(trace);
                AtomicFile page = report == null ? null : AtomicFile.open(report)) {
            if (csv != null) {
                model.onToken(new CsvTrace(csv.writer()));
            }
            Recording recording = page == null ? null : Recording.run(model, engine);
            RunAttempt attempt =
                    recording != null ? recording.attempt() : ModelRunner.attempt(model.request(engine), engine);
            terminal.runIsOver();
            if (csv != null) {
                csv.keep();
            }
            if (page != null && recording != null) {
                page.writer().write(recording.html());
                page.keep();
            }
            return attempt;
        }
    }
}
