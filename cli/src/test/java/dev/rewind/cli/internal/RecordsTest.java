package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.model.Model;
import dev.rewind.report.Diagram;
import dev.rewind.report.Point;
import java.io.IOException;
import java.io.StringReader;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report, the trace and the diagram, as the commands write them. */
class RecordsTest {
    private Workspace here;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        here = new Workspace(folder);
        here.shop("");
    }

    private Document page(String name) throws IOException {
        return Jsoup.parse(here.read(name));
    }

    private static List<CSVRecord> rows(String csv, String port) throws IOException {
        return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).stream()
                .filter(row -> row.get("port").equals(port))
                .toList();
    }

    private static List<Double> numbers(String spaced) {
        return Stream.of(spaced.split(" ")).map(Double::valueOf).toList();
    }

    private void model(String director, String setting, String inside) throws IOException {
        Files.writeString(
                here.folder().resolve("Small.xml"),
                "<entity name='Small' class='ptolemy.actor.TypedCompositeActor'><property name='Director' class='ptolemy.domains."
                        + director + "Director'><property " + setting + "/></property>" + inside + "</entity>");
    }

    @Test
    void theManualsCommandsWriteWhatThePageSays() throws IOException {
        Workspace.example("sh").lines().forEach(line -> here.rewind(0, line.substring("rewind ".length())));
        String trace = here.read("shop.csv");
        assertThat(trace).startsWith(Workspace.example("text").replace("\r", ""));
        Document page = page("shop.html");
        assertThat(page.select("#results h3").eachText()).containsExactly("Customers", "Time in the shop");
        assertThat(page.select("#results .legend button").eachText()).containsExactly("in the shop", "Stay");
        assertThat(numbers(page.expectFirst(".legend button").attr("data-y")))
                .isEqualTo(rows(trace, "Till.size").stream()
                        .map(row -> Double.valueOf(row.get("value")))
                        .toList());
        assertThat(numbers(page.expectFirst("[data-bar-width] button").attr("data-y")).stream()
                        .reduce(0.0, Double::sum))
                .isEqualTo(rows(trace, "Stay.output").size());
        assertThat(page.select(".sheet .actor")).hasSize(6);

        assertThat(here.read("Placed.xml")).contains("_location", "_layoutHint");
        assertThat(here.rewind(0, "draw Placed.xml --output -")).isEqualTo(here.read("shop.svg"));
        assertThat(here.rewind(0, "run Placed.xml --seed 1 --trace -")).isEqualTo(trace);
        here.rewind(0, "draw Shop.xml --output shop.svg --save Shop.xml");
        assertThat(here.read("Shop.xml")).isEqualTo(here.read("Placed.xml"));
    }

    @Test
    void theManualsJavaWritesAReport() throws Exception {
        Path source = Files.writeString(here.folder().resolve("Walk.java"), Workspace.example("java"));
        String classpath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classpath, source.toString()))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {here.folder().toUri().toURL()}, getClass().getClassLoader())) {
            String[] arguments = {here.folder().resolve("walk.html").toString()};
            loader.loadClass("Walk").getMethod("main", String[].class).invoke(null, (Object) arguments);
        }
        assertThat(numbers(page("walk.html").expectFirst(".legend button").attr("data-y")))
                .hasSize(1000);
    }

    @Test
    void traceAndResultsAreTheSameOnEveryEngineAndRollbacksAreBlamed() throws IOException {
        String run = "run Shop.xml --seed 1 --trace - --report shop.html ";
        String trace = here.rewind(0, run + "--engine sequential");
        String results = page("shop.html").expectFirst("#results").html();
        for (String engine : List.of("--engine verify", "--engine optimistic", "--threads 3 --stress 1")) {
            assertThat(here.rewind(0, run + engine)).isEqualTo(trace);
            assertThat(page("shop.html").expectFirst("#results").html()).isEqualTo(results);
        }
        Document stressed = page("shop.html");
        assertThat(stressed.select("figure:has(h3:contains(Load)) tbody tr")).hasSize(3);
        assertThat(stressed.select("figure:has(h3:contains(Rollbacks)) td:not(.bar)")
                        .eachText())
                .isNotEmpty()
                .isSubsetOf("Arrive", "Stamp", "Till", "Stay", "Queue", "Stays");
        assertThat(stressed.expectFirst("#run").text()).contains("of the work was undone");
    }

    @Test
    void noCellOfTheTraceIsAFormulaAndEveryTextComesBack() throws IOException {
        model("sdf.kernel.SDF", "name='iterations' value='9'", """
                <entity name="=Say" class="ptolemy.actor.lib.Sequence"><property name="values"
                  value='{"=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\\t=1", "&apos;so", "a,\\"b\\"\\n=1", "é"}'/></entity>
                <entity name="Fall" class="ptolemy.actor.lib.Ramp"><property name="step" value="-1L"/></entity>
                <entity name="End" class="ptolemy.actor.lib.Discard"/>
                <relation name="a"/><link port="=Say.output" relation="a"/><link port="End.input" relation="a"/>
                <relation name="b"/><link port="Fall.output" relation="b"/><link port="End.input" relation="b"/>""");
        String trace = here.rewind(0, "run Small.xml --trace -");
        assertThat(rows(trace, "'=Say.output"))
                .map(row -> row.get("value"))
                .containsExactly("'=1+1", "'+1", "'-A1", "'@SUM(A1)", "' =1", "'\t=1", "''so", "a,\"b\"\n=1", "é");
        assertThat(rows(trace, "Fall.output")).map(row -> row.get("value")).startsWith("0", "-1", "-2");
    }

    @Test
    void aFailedTestStillLeavesItsVerdictAndTheTraceSoFar() throws IOException {
        here.shop("""
                <entity name="Check" class="ptolemy.actor.lib.NonStrictTest">
                  <property name="correctValues" value="{1, 0, 7}"/></entity><link port="Check.input" relation="a"/>""");
        here.rewind(1, "run Shop.xml --seed 1 --report shop.html --trace shop.csv");
        assertThat(page("shop.html").expectFirst(".verdicts").text())
                .startsWith("Check failed")
                .contains("7");
        assertThat(here.read("shop.html")).doesNotContain(here.folder().toString());
        assertThat(rows(here.read("shop.csv"), "Arrive.output")).hasSize(3);
    }

    @Test
    void theReportTellsAnEndTimeFromACountOfIterations() throws IOException {
        String source = "<entity name='One' class='ptolemy.actor.lib.Const'/>";
        model("sdf.kernel.SDF", "name='iterations' value='9'", source);
        here.rewind(0, "run Small.xml --iterations 4 --report small.html");
        assertThat(page("small.html").expectFirst(".status").text()).isEqualTo("The run finished its 4 iterations.");
        model("continuous.kernel.Continuous", "name='stopTime' value='2'", source);
        for (String engine : List.of("sequential", "verify", "optimistic")) {
            here.rewind(0, "run Small.xml --report small.html --engine " + engine);
            assertThat(page("small.html").expectFirst("#summary").text())
                    .contains("The run reached its end time. Time reached 2 ");
        }
    }

    @Test
    void aCommandThatCannotStartTouchesNoFile() throws IOException {
        Files.writeString(here.folder().resolve("old.html"), "kept");
        here.rewind(2, "run Shop.xml --report Shop.xml");
        here.rewind(2, "run Shop.xml --report old.html --trace old.html");
        here.rewind(2, "draw Shop.xml --output Shop.xml");
        here.rewind(2, "draw Shop.xml --output old.html --save old.html");
        here.rewind(1, "run Shop.xml --report old.html --set missing=1");
        here.rewind(1, "draw Shop.xml --output old.html --inside Missing");
        assertThat(here.read("old.html")).isEqualTo("kept");
        assertThat(here.folder().toFile().list()).containsOnly("Shop.xml", "old.html");
    }

    @Test
    void theManualsJavaReroutesALinkAndSavesIt() throws Exception {
        Path source = Files.writeString(here.folder().resolve("Reroute.java"), Workspace.example("java", 2));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        Path before = here.folder().resolve("Shop.xml");
        Path after = here.folder().resolve("Rerouted.xml");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {here.folder().toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Reroute").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {before.toString(), after.toString()});
        }
        List<Point> old =
                Diagram.of(Model.at(before)).route("c", "Stay.arrived").shape();
        List<Point> moved =
                Diagram.of(Model.at(after)).route("c", "Stay.arrived").shape();
        assertThat(moved)
                .startsWith(old.get(0))
                .endsWith(old.get(old.size() - 1))
                .anyMatch(point -> Math.abs(point.y() - (old.get(0).y() - 60)) < 0.1);
    }
}
