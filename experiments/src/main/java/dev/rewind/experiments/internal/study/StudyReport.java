package dev.rewind.experiments.internal.study;

import dev.rewind.activities.Histogram;
import dev.rewind.activities.Level;
import dev.rewind.activities.Statistics;
import dev.rewind.activities.spi.Binning;
import dev.rewind.experiments.SweepResult;
import dev.rewind.report.Plot;
import dev.rewind.report.Report;
import dev.rewind.report.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The page about a study. */
final class StudyReport {
    private static final int MOST_BINS = 40;

    /** The few observations beyond this would squeeze the rest of a histogram into a corner. */
    private static final double SHOWN = 0.999;

    private final Findings findings;
    private final Report report;

    StudyReport(Findings findings, String title) {
        this.findings = findings;
        report = new Report(title);
    }

    void write(Path file) throws IOException {
        report.note(findings.sweep().runs().size() / findings.byScenario().size() + " replications");
        report.note("warm-up " + Findings.plain(findings.warmUp()));
        if (Double.isFinite(findings.length())) {
            report.note("length " + Findings.plain(findings.length()));
        }
        report.note("seed " + findings.sweep().seed());
        List<List<String>> rows = findings.table();
        Table table = report.table(
                "Means over the replications, with 95% confidence intervals",
                rows.get(0).toArray(String[]::new));
        rows.stream()
                .skip(1)
                .forEach(row -> table.row(row.stream()
                        .map(cell -> cell.replace(" +/- ", " \u00b1 "))
                        .toArray(String[]::new)));
        if (findings.byScenario().size() > 1) {
            findings.mainMeasures().forEach(this::compare);
        }
        findings.statistics().forEach((name, statistic) -> {
            if (statistic instanceof Histogram) {
                distribution(name);
            } else if (statistic instanceof Level) {
                course(name);
            }
        });
        report.write(file);
    }

    private void compare(String measure) {
        List<SweepResult.Estimate> estimates = findings.find(measure);
        if (!estimates.isEmpty()) {
            Plot plot = report.plot(measure, "scenario", "mean and 95% interval");
            for (SweepResult.Estimate each : estimates) {
                plot.errorBar(
                        measure,
                        Findings.label(each.values()),
                        each.mean(),
                        each.mean() - each.halfWidth(),
                        each.mean() + each.halfWidth());
            }
        }
    }

    private void distribution(String name) {
        List<Histogram> all = findings.byScenario().values().stream()
                .flatMap(runs -> histograms(runs, name).stream())
                .toList();
        if (all.isEmpty()) {
            return;
        }
        double[] edges = edges(
                all.stream().mapToDouble(each -> each.quantile(1 - SHOWN)).min().orElseThrow(),
                all.stream().mapToDouble(each -> each.quantile(SHOWN)).max().orElseThrow());
        Plot plot = report.plot(name + ", in all replications", name, "share of the observations");
        findings.byScenario().forEach((values, runs) -> {
            List<Histogram> own = histograms(runs, name);
            double total = (double)
                    Math.max(1, own.stream().mapToLong(Histogram::count).sum());
            plot.histogram(
                    Findings.label(values),
                    edges,
                    IntStream.range(1, edges.length)
                            .mapToDouble(i -> own.stream()
                                            .mapToLong(each -> each.countBetween(edges[i - 1], edges[i]))
                                            .sum()
                                    / total)
                            .toArray());
        });
    }

    private static List<Histogram> histograms(List<Statistics> runs, String name) {
        return runs.stream()
                .map(run -> run.all().get(name))
                .filter(Histogram.class::isInstance)
                .map(Histogram.class::cast)
                .filter(histogram -> histogram.count() > 0)
                .toList();
    }

    /** Bins whose width is a power of two fall exactly on those that a histogram counts in. */
    private static double[] edges(double low, double high) {
        int finest = Math.getExponent(Math.max(Math.abs(low), Math.abs(high))) - Binning.FRACTION_BITS;
        double width = low == high && finest < 0
                ? 1
                : Math.scalb(1.0, Math.max(finest, Math.getExponent((high - low) / MOST_BINS) + 1));
        double first = Math.floor(low / width);
        return IntStream.rangeClosed(0, (int) (Math.floor(high / width) - first) + 1)
                .mapToDouble(i -> (first + i) * width)
                .toArray();
    }

    private void course(String name) {
        Map<String, List<Level.Step>> curves = new LinkedHashMap<>();
        findings.byScenario().forEach((values, runs) -> {
            if (runs.get(0).all().get(name) instanceof Level level
                    && level.steps().size() > 1) {
                curves.put(Findings.label(values), level.steps());
            }
        });
        if (!curves.isEmpty()) {
            // A calm scenario's steps reach far beyond a busy one's, which they would squeeze.
            double end = curves.values().stream()
                    .filter(steps -> steps.size() == Replications.STEPS_SHOWN)
                    .mapToDouble(steps -> steps.get(steps.size() - 1).time())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            Plot plot = report.plot(name + ", early in the first replication", "time", name);
            curves.forEach((label, steps) -> {
                List<Level.Step> shown =
                        steps.stream().filter(step -> step.time() <= end).toList();
                shown.forEach(step -> plot.step(label, step.time(), step.value()));
                if (shown.size() < steps.size()) {
                    plot.step(label, end, shown.get(shown.size() - 1).value());
                }
            });
        }
    }
}
