package dev.rewind.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final int MILLION = 1_000_000;

    @TempDir
    Path folder;

    private final Report report = new Report("Test");

    private static Result idleRun() {
        return new Simulation(1).run(Engine.sequential());
    }

    private Document page(Report written, Result result) throws IOException {
        written.write(result, folder.resolve("report.html"));
        return Jsoup.parse(folder.resolve("report.html"));
    }

    private static double[] numbers(Element curve, String key) {
        return Stream.of(curve.attr(key).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void aPlainSimulationGetsResultsAndTheRunButNoDiagram() throws IOException {
        Plot squares = report.plot("Squares", "n", "n²");
        Consumer<String> log = report.display("Log");
        Simulation simulation = new Simulation(1);
        Address<Integer> observer = simulation.observe("log", n -> {
            squares.add("square", n, n * n);
            log.accept("saw " + n);
        });
        simulation.send(
                simulation.<Integer>add("counter", (context, n) -> {
                    context.send(observer, 0, n);
                    context.schedule(1, n + 1);
                }),
                0,
                1);
        Result result = simulation.run(Engine.sequential(), 2.5);
        report.test("Grows", true, "");
        report.test("Ends", false, "it went on");

        Document page = page(report, result);
        assertThat(page.select("h2").eachText()).containsExactly("Results", "The run");
        assertThat(page.expectFirst(".status").text()).isEqualTo("The run reached its end time. 1 test failed.");
        assertThat(page.select(".verdicts tr").eachText()).containsExactly("Ends failed it went on", "Grows passed");
        assertThat(numbers(page.expectFirst("#results .legend button"), "data-y"))
                .containsExactly(1, 4, 9);
        assertThat(page.expectFirst("samp").wholeText()).isEqualTo("saw 1\nsaw 2\nsaw 3");
        assertThat(page.expectFirst(".figures").text())
                .contains("Events committed " + result.committedEvents(), "Events undone 0");
        assertThat(page.select("#run h3").eachText())
                .containsExactly("Progress of virtual time", "Events", "Load of each worker", "Rollbacks");
    }

    @Test
    void aStudyHasStepsBinsIntervalsAndATableButNoRun() throws IOException {
        Plot mixed = report.plot("Mixed", "x", "y");
        mixed.step("level", 0, 1);
        mixed.histogram("bins", new double[] {0, 1, 4}, new long[] {5, 7});
        Plot means = report.plot("Means", "scenario", "wait");
        means.errorBar("a", "<one>", 2, 1, 3);
        means.errorBar("b", "two", 5, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        means.errorBar("b", "<one>", 4, 3.5, 4.5);
        report.table("Table", "name", "mean").row("<b>", "-1.5 ± 2");
        report.note("seed 1");
        report.write(folder.resolve("study.html"));

        Document page = Jsoup.parse(folder.resolve("study.html"));
        assertThat(page.select("h2").eachText()).containsExactly("Results");
        assertThat(page.expectFirst("#summary").text()).isEqualTo("Test seed 1");
        assertThat(page.select(".legend button").eachAttr("data-kind"))
                .containsExactly("steps", "bars", "errors", "errors");
        assertThat(page.select(".legend button").eachAttr("data-x")).containsExactly("0", "0.5 2.5", "0", "1 0");
        assertThat(page.select(".legend button").eachAttr("data-low")).containsExactly("0 1", "1", "NaN 3.5");
        assertThat(page.select(".legend button").eachAttr("data-high")).containsExactly("1 4", "3", "NaN 4.5");
        assertThat(page.select(".x-tick").eachText()).containsExactly("<one>", "two");
        assertThat(page.select(".table td").eachText()).containsExactly("<b>", "-1.5 ± 2");
        assertThat(page.select(".table .number").eachText()).containsExactly("mean", "-1.5 ± 2");
    }

    @Test
    void whatCannotBeDrawnIsRefusedWithItsReason() {
        Plot plot = report.plot("Plot", "x", "y");
        plot.add("line", 0, 0);
        Map.<String, Runnable>of(
                        "is a line, and cannot also be steps", () -> plot.step("line", 1, 1),
                        "needs 3 edges, not 2", () -> plot.histogram("h", new double[] {0, 1}, new long[2]),
                        "edge 1 is 0.0", () -> plot.histogram("h", new double[2], new long[1]),
                        "is above its high end", () -> plot.errorBar("e", 0, 1, 2, 0),
                        "both names and numbers", () -> plot.errorBar("e", "name", 1, 0, 2),
                        "has 1 column, and this row has 2",
                                () -> report.table("T", "a").row("1", "2"))
                .forEach((reason, call) -> assertThatIllegalArgumentException()
                        .isThrownBy(call::run)
                        .withMessageContaining(reason));
    }

    @Test
    void aMillionPointsMakeASmallPageAndKeepEveryLonePeak() throws IOException {
        Plot plot = report.plot("Noise", "x", "y");
        Random random = new Random(1);
        Map<Double, Double> peaks = new HashMap<>();
        for (int x = 0; x < MILLION; x++) {
            double y = random.nextDouble();
            if (x % 9973 == 17) {
                y = random.nextBoolean() ? 2 + y : -1 - y;
                peaks.put((double) x, y);
            }
            plot.add("noise", x, x == MILLION / 2 ? Double.NaN : y);
        }
        Element curve = page(report, idleRun()).expectFirst("#results .legend button");
        double[] xs = numbers(curve, "data-x");
        double[] ys = numbers(curve, "data-y");
        Map<Double, Double> drawn = new HashMap<>();
        for (int i = 0; i < xs.length; i++) {
            drawn.put(xs[i], ys[i]);
        }
        assertThat(xs).isSorted().startsWith(0).endsWith(MILLION - 1);
        assertThat(drawn).containsAllEntriesOf(peaks).containsEntry(MILLION / 2.0, Double.NaN);
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(MILLION);
    }

    @Test
    void aCloudOfAMillionPointsKeepsItsOutermost() throws IOException {
        Plot plot = report.plot("Cloud", "x", "y");
        Random random = new Random(1);
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (int i = 0; i < MILLION; i++) {
            double x = random.nextGaussian();
            double y = random.nextGaussian();
            xs.accept(x);
            ys.accept(y);
            plot.add("cloud", x, y);
        }
        Element curve = page(report, idleRun()).expectFirst("#results .legend button");
        assertThat(numbers(curve, "data-x")).hasSizeLessThan(50_000).contains(xs.getMin(), xs.getMax());
        assertThat(numbers(curve, "data-y")).contains(ys.getMin(), ys.getMax());
    }

    @Test
    void aLongDisplayShowsBothEndsAndSaysWhatIsLeftOut() throws IOException {
        Consumer<String> log = report.display("Log");
        for (int line = 1; line <= 5000; line++) {
            log.accept("line " + line);
        }
        assertThat(page(report, idleRun()).expectFirst("samp").wholeText().lines())
                .startsWith("line 1")
                .containsSequence("line 1000", "… 3,000 lines left out …", "line 4001")
                .endsWith("line 5000");
    }

    @Test
    void textStaysTextAndThePageNamesNothingToLoad() throws IOException {
        String text = "\"'></title></script><script>run()</script><img src=x onerror=run()> &amp; SCRIPT-HASH <!--";
        Report odd = new Report(text);
        odd.plot(text, text, text).add(text, 1, 1);
        odd.display(text).accept(text);
        odd.test(text, true, text);
        Document page = page(odd, idleRun());
        for (String place : new String[] {"title", "h1", ".plot h3", ".legend button", "samp", ".verdicts td"}) {
            assertThat(page.expectFirst(place).wholeText()).as(place).isEqualTo(text);
        }
        assertThat(page.expectFirst(".plot").attr("data-x-label")).isEqualTo(text);
        assertThat(page.select("script"))
                .singleElement()
                .extracting(Element::data)
                .asString()
                .doesNotContain(text);
        assertThat(page.select("[src], [^on], [href]:not([href^=data:])")).isEmpty();
        assertThat(page.expectFirst("style").data()).doesNotContain("url(", "@import");
    }

    @Test
    void aPageThatCannotBeWrittenLeavesNothingBehind() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "mine");
        assertThatIOException()
                .isThrownBy(() -> report.write(idleRun(), folder))
                .withMessageContaining("is a folder");
        assertThatIOException()
                .isThrownBy(() -> report.write(idleRun(), file.resolve("report.html")))
                .withMessageContaining("is not a folder");
        assertThat(folder.toFile().list()).containsExactly("file");
    }
}
