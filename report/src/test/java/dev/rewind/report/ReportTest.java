package dev.rewind.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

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
