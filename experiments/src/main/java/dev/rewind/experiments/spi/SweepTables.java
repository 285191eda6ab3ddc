package dev.rewind.experiments.spi;

import dev.rewind.experiments.SweepResult;
import dev.rewind.experiments.internal.CsvTable;
import dev.rewind.model.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The result of a sweep, in which each point of the grid has its replications in a row. */
public record SweepTables(List<Row> rows, int replications, long seed) implements SweepResult {
    private static final String FORMAT_VERSION = "1";
    private static final double CONFIDENCE = 0.95;

    /** One run. */
    public record Row(SweepPoint trial, RunFinding finding) implements Run {
        @Override
        public Map<String, Double> measures() {
            return Collections.unmodifiableMap(finding.measures());
        }

        @Override
        public Optional<String> error() {
            return Optional.of(finding.error()).filter(text -> !text.isEmpty());
        }
    }

    private record Mean(SweepPoint point, String measure, long runs, double mean, double halfWidth)
            implements Estimate {
        @Override
        public Map<String, Token> values() {
            return point.values();
        }
    }

    @Override
    public List<Run> runs() {
        return List.copyOf(rows);
    }

    @Override
    public List<Estimate> estimates() {
        return List.copyOf(means());
    }

    private List<Mean> means() {
        List<Mean> means = new ArrayList<>();
        Map<Long, Double> quantiles = new HashMap<>();
        for (int first = 0; first < rows.size(); first += replications) {
            Map<String, SummaryStatistics> samples = new TreeMap<>();
            for (Row row : rows.subList(first, first + replications)) {
                row.measures()
                        .forEach((name, value) -> samples.computeIfAbsent(name, key -> new SummaryStatistics())
                                .addValue(value));
            }
            SweepPoint point = rows.get(first).trial();
            samples.forEach((name, sample) -> {
                long runs = sample.getN();
                double error = sample.getStandardDeviation() / Math.sqrt((double) runs);
                double width = quantiles.computeIfAbsent(runs, SweepTables::quantile) * error;
                means.add(new Mean(point, name, runs, sample.getMean(), width));
            });
        }
        return means;
    }

    private static double quantile(long runs) {
        return runs < 2
                ? Double.NaN
                : new TDistribution(null, runs - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    }

    /** A row for each run. */
    public String runsAsCsv() {
        SortedSet<String> measures = new TreeSet<>();
        rows.forEach(row -> measures.addAll(row.measures().keySet()));
        CsvTable sheet = new CsvTable(
                factors(),
                List.of("replication", "seed", "status"),
                measures,
                List.of("digest", "error", "formatVersion"));
        for (Row row : rows) {
            sheet.values(row.trial()).number(row.trial().replication()).number((double)
                    row.trial().seed());
            sheet.text(row.error().isEmpty() ? "ok" : "failed");
            measures.forEach(name -> sheet.optional(row.measures().get(name)));
            sheet.text(row.finding().digest())
                    .text(row.finding().error())
                    .text(FORMAT_VERSION)
                    .endRow();
        }
        return sheet.toString();
    }

    /** A row for each point and measure. */
    public String estimatesAsCsv() {
        CsvTable sheet = new CsvTable(
                factors(), List.of("measure", "runs", "mean", "low", "high"), List.of(), List.of("formatVersion"));
        for (Mean each : means()) {
            boolean known = each.runs() > 1;
            sheet.values(each.point())
                    .text(each.measure())
                    .number((double) each.runs())
                    .number(each.mean());
            sheet.optional(known ? each.mean() - each.halfWidth() : null);
            sheet.optional(known ? each.mean() + each.halfWidth() : null);
            sheet.text(FORMAT_VERSION).endRow();
        }
        return sheet.toString();
    }

    /** The same for people: a heading for each point, and a line for each measure. */
    public String estimatesAsText() {
        List<Mean> means = means();
        int width =
                means.stream().mapToInt(each -> each.measure().length()).max().orElse(1);
        StringBuilder text = new StringBuilder();
        SweepPoint previous = null;
        for (Mean each : means) {
            if (!each.point().equals(previous) && !factors().isEmpty()) {
                String point = each.point().expressions().toString();
                text.append(point, 1, point.length() - 1).append('\n');
            }
            previous = each.point();
            text.append(String.format(Locale.ROOT, "  %-" + width + "s %12.6g", each.measure(), each.mean()));
            if (each.runs() > 1) {
                text.append(String.format(Locale.ROOT, " +/- %-10.3g (95%%, %d runs)", each.halfWidth(), each.runs()));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private Set<String> factors() {
        return rows.get(0).trial().expressions().keySet();
    }
}
