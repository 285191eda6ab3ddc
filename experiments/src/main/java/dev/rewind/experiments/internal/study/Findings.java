package dev.rewind.experiments.internal.study;

import dev.rewind.activities.Counter;
import dev.rewind.activities.Histogram;
import dev.rewind.activities.Statistic;
import dev.rewind.activities.Statistics;
import dev.rewind.experiments.StudyResult;
import dev.rewind.experiments.SweepResult;
import dev.rewind.model.Token;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of a study.
 *
 * @param byScenario the statistics of each replication, for each scenario, in order
 */
record Findings(SweepResult sweep, Map<Map<String, Token>, List<Statistics>> byScenario, double warmUp, double length)
        implements StudyResult {

    @Override
    public List<SweepResult.Estimate> estimates(String measure) {
        List<SweepResult.Estimate> found = find(measure);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("no run measured " + measure + ". There are "
                    + new TreeSet<>(sweep.estimates().stream()
                            .map(SweepResult.Estimate::measure)
                            .toList()));
        }
        return found;
    }

    List<SweepResult.Estimate> find(String measure) {
        return sweep.estimates().stream()
                .filter(estimate -> estimate.measure().equals(measure))
                .toList();
    }

    @Override
    public void report(String title, Path file) throws IOException {
        new StudyReport(this, title).write(file);
    }

    /** One statistic of each name, in the order of the names. */
    Map<String, Statistic> statistics() {
        Map<String, Statistic> all = new TreeMap<>();
        byScenario.values().forEach(runs -> runs.forEach(run -> run.all().forEach(all::putIfAbsent)));
        return all;
    }

    /** The figures that most readers want of each statistic. */
    List<String> mainMeasures() {
        List<String> measures = new ArrayList<>();
        statistics().forEach((name, statistic) -> {
            measures.add(name + (statistic instanceof Counter ? ".count" : ".mean"));
            if (statistic instanceof Histogram) {
                measures.add(name + ".p95");
            }
        });
        return measures;
    }

    /** The headings, and then a row for each main figure, with a column for each scenario. */
    List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                Stream.concat(Stream.of("measure"), byScenario.keySet().stream().map(Findings::label))
                        .toList());
        for (String measure : mainMeasures()) {
            Map<Map<String, Token>, String> cells = new HashMap<>();
            find(measure).forEach(estimate -> cells.put(estimate.values(), interval(estimate)));
            rows.add(Stream.concat(
                            Stream.of(measure),
                            byScenario.keySet().stream().map(values -> cells.getOrDefault(values, "-")))
                    .toList());
        }
        return rows;
    }

    static String label(Map<String, Token> values) {
        StringJoiner label = new StringJoiner(", ").setEmptyValue("estimate");
        values.forEach((name, value) -> label.add(name + " " + value.toString().replaceFirst("^(-?\\d+)\\.0$", "$1")));
        return label.toString();
    }

    /** The half-width has two significant digits, and the mean as many decimals. */
    private static String interval(SweepResult.Estimate estimate) {
        if (!(estimate.halfWidth() > 0 && Double.isFinite(estimate.halfWidth()))) {
            return plain(estimate.mean());
        }
        BigDecimal half = new BigDecimal(estimate.halfWidth()).round(new MathContext(2));
        int decimals = Math.max(0, half.scale());
        return new BigDecimal(estimate.mean())
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString() + " +/- " + half.toPlainString();
    }

    static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    @Override
    public String toString() {
        List<List<String>> rows = table();
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        StringJoiner lines = new StringJoiner(System.lineSeparator());
        for (List<String> row : rows) {
            lines.add(IntStream.range(0, row.size())
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(Collectors.joining("   "))
                    .stripTrailing());
        }
        return lines.toString();
    }
}
