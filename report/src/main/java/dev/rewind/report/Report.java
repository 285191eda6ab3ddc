package dev.rewind.report;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import dev.rewind.report.internal.page.Chart;
import dev.rewind.report.internal.page.Listing;
import dev.rewind.report.internal.page.ReportPage;
import dev.rewind.report.internal.page.TableCard;
import dev.rewind.report.internal.page.Verdict;
import dev.rewind.report.spi.Recording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * One self-contained HTML page about a run. Feed it from observers, which hear only what is final, or after the run; a
 * process must not hold it. All text is shown as text. One thread at a time may use a report.
 *
 * <pre>{@code
 * Report report = new Report("Bank");
 * Plot waits = report.plot("Waiting", "time", "minutes");
 * Address<Visit> log = simulation.observe("log", visit -> waits.add("wait", visit.time(), visit.waited()));
 * report.write(simulation.run(Engine.optimistic(), 1000), Path.of("bank.html"));
 * }</pre>
 */
public final class Report {
    private final ReportPage page;

    /** An empty report. */
    public Report(String title) {
        page = new ReportPage(title);
    }

    /**
     * Runs a MoML model, and writes the report of its plotters, displays, tests and diagram. The page is written even if
     * the model fails once it has loaded.
     *
     * @throws ModelException as {@link Model#run} does
     */
    public static ModelRun run(Model model, Engine engine, Path file) throws IOException {
        try (AtomicFile draft = AtomicFile.open(file)) {
            Recording recording = Recording.run(model, engine);
            draft.writer().write(recording.html());
            draft.keep();
            return recording.attempt().orThrow();
        }
    }

    /** Adds a short fact, such as a seed or a number of replications, to the line under the title. */
    public void note(String fact) {
        page.facts.add(fact);
    }

    /** Adds a plot of curves. */
    public Plot plot(String title, String xLabel, String yLabel) {
        Chart chart = new Chart(title, xLabel, yLabel);
        page.add(chart);
        return new Plot(chart);
    }

    /** Adds a table with these headings. */
    public Table table(String title, String... headings) {
        TableCard card = new TableCard(title, List.of(headings));
        page.add(card);
        return new Table(card);
    }

    /** Adds a box of text, and returns what takes its lines. Of very many, the first and the last are shown. */
    public Consumer<String> display(String title) {
        Listing listing = new Listing();
        page.add(listing, title, "");
        return listing::add;
    }

    /** Adds a test's verdict. */
    public void test(String name, boolean passed, String detail) {
        page.add(new Verdict(name, passed ? Verdict.Finding.PASSED : Verdict.Finding.FAILED, detail));
    }

    /** Writes the page, with the course of a run. The file is replaced whole, or not at all. */
    public void write(Result result, Path file) throws IOException {
        AtomicFile.write(file, page.html(result));
    }

    /** Writes a page that is about no single run, such as that of a study. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, page.htmlOfResults());
    }
}
