package dev.rewind.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final Path MANUAL = Path.of("../docs/experiments.md");

    @TempDir
    Path folder;

    private Model queue() throws IOException {
        String model = Files.readString(MANUAL).replaceFirst("(?s).*?```xml\\R(.*?)```.*", "$1");
        return Model.at(Files.writeString(folder.resolve("Queue.xml"), model));
    }

    private String csv(Sweep sweep) throws Exception {
        sweep.output(folder.resolve("out.csv")).run();
        return Files.readString(folder.resolve("out.csv"));
    }

    private static List<CSVRecord> rows(String csv) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }

    @Test
    void eachRowIsTheRunWithItsValuesAndSeedOnAnyNumberOfThreads() throws Exception {
        Sweep sweep = Sweep.of(queue()).vary("load", 1.0 / 3, 0.5).vary("Serve.serviceTime", "[0.5:0.5:1]");
        String csv = csv(sweep.replications(3).seed(1));
        assertThat(csv(sweep.threads(1))).isEqualTo(csv);
        assertThat(rows(csv)).extracting(row -> row.get("seed")).hasSize(12).doesNotHaveDuplicates();
        for (CSVRecord row : rows(csv)) {
            List<Double> stays = new ArrayList<>();
            ModelRun run = queue().set("load", row.get("load") + " * 1.0")
                    .set("Serve.serviceTime", row.get("Serve.serviceTime"))
                    .seed(Long.parseLong(row.get("seed")))
                    .onOutput(line -> {})
                    .onSample(sample -> stays.add(sample.value().doubleValue()))
                    .run(Engine.sequential());
            assertThat(row.get("digest")).isEqualTo("%016x".formatted(run.digest()));
            assertThat(Double.valueOf(row.get("Stay.last"))).isEqualTo(stays.get(stays.size() - 1));
            assertThat(Double.valueOf(row.get("Stay.mean")))
                    .isCloseTo(stays.stream().mapToDouble(x -> x).average().orElseThrow(), within(1e-9));
            assertThat(row.get("formatVersion")).isEqualTo("1");
        }
    }

    @Test
    void aRunThatFailsIsRecordedAndTheRestGoOn() throws Exception {
        List<CSVRecord> rows = rows(csv(Sweep.of(queue()).vary("load", 0.5, -1, 0.6)));
        assertThat(rows).extracting(row -> row.get("status")).containsExactly("ok", "failed", "ok");
        assertThat(rows.get(1).get("error")).startsWith("Queue.xml:4: error: .Queue.Arrive.meanTime");
    }

    @Test
    void aWrongGridIsRefusedBeforeAnyRun() throws IOException {
        Sweep sweep = Sweep.of(queue());
        assertThatThrownBy(() -> sweep.vary("load", "0.5")).hasMessageContaining("must be an array");
        assertThatThrownBy(() -> sweep.vary("load", 1, 1)).hasMessageContaining("twice");
        assertThatThrownBy(sweep.vary("lode", 1)::run).hasMessageContaining("no parameter lode");
    }

    @Test
    void replicationsThatCannotDifferAreWarnedOf() throws Exception {
        List<String> warnings = new ArrayList<>();
        Sweep.of(queue()).replications(2).onWarning(warnings::add).run();
        assertThat(warnings).isEmpty();
        Sweep.of(queue().set("Arrive.seed", "5L"))
                .replications(2)
                .onWarning(warnings::add)
                .run();
        assertThat(warnings).singleElement().asString().contains("alike");
    }

    @Test
    void theIntervalIsStudents() throws Exception {
        SweepResult.Estimate estimate = Sweep.of(trial -> Map.of("x", 2.0 * trial.replication()))
                .replications(3)
                .run()
                .estimates()
                .get(0);
        // For two degrees of freedom the quantile has a closed form.
        double quantile = 0.95 * Math.sqrt(2 / (1 - 0.95 * 0.95));
        assertThat(estimate.mean()).isEqualTo(4);
        assertThat(estimate.halfWidth()).isCloseTo(quantile * 2 / Math.sqrt(3), within(1e-6));
    }

    @Test
    void aStructuredValueReachesItsRunWholeAndARecordsFieldsAreMeasures() throws Exception {
        Path file = Files.writeString(folder.resolve("Parts.xml"), """
                <entity name="Parts" class="ptolemy.actor.TypedCompositeActor">
                  <property name="D" class="ptolemy.domains.sdf.kernel.SDFDirector"><property name="iterations" value="2"/></property>
                  <property name="p" class="ptolemy.data.expr.Parameter" value="{m = [0.0, 0.0; 0.0, 0.0], a = {0}}"/>
                  <entity name="Pick" class="ptolemy.actor.lib.Const">
                    <property name="value" value="{corner = (p.m)(1, 0), first = (p.a)(0), text = &quot;x&quot;}"/>
                  </entity>
                  <entity name="Keep" class="ptolemy.actor.lib.Recorder"/>
                  <relation name="r"/><link port="Pick.output" relation="r"/><link port="Keep.input" relation="r"/>
                </entity>""");
        SweepResult result = Sweep.of(Model.at(file))
                .vary("p", "{{m = [1.0, 2.0; 1.0 / 3, 4.0], a = {7, 8}}}")
                .run();
        assertThat(result.runs().get(0).measures())
                .containsEntry("Keep.corner.last", 1.0 / 3)
                .containsEntry("Keep.first.mean", 7.0)
                .containsEntry("Keep.text.count", 2.0)
                .doesNotContainKey("Keep.text.mean");
    }

    @Test
    void anExperimentThatAsksForAParameterThatIsNotVariedFailsWithTheNamesThatAre() throws Exception {
        SweepResult result = Sweep.of(trial -> Map.of("x", trial.number("lod")))
                .vary("load", 0.5)
                .run();
        assertThat(result.runs().get(0).error().orElseThrow()).contains("varies [load], and not lod");
        assertThat(result.estimates()).isEmpty();
    }

    @Test
    void noCellIsAFormulaAndNoTwoColumnsShareAName() throws Exception {
        String csv = csv(Sweep.of(trial -> {
                    if (trial.values().get("seed").stringValue().startsWith("@")) {
                        throw new ModelException("+1,\"two\"\nlines");
                    }
                    return Map.of("=x", Double.NEGATIVE_INFINITY);
                })
                .vary("seed", "{\"=1+1\", \"@a\"}"));
        assertThat(rows(csv).get(0).toMap()).containsEntry("seed_", "'=1+1").containsEntry("'=x", "-1e999");
        assertThat(rows(csv).get(1).get("error")).isEqualTo("'+1,\"two\"\nlines");
    }

    @Test
    void aStringReachesAParameterAsItIsWhateverItsNotation() throws Exception {
        Path file = Files.writeString(folder.resolve("Text.xml"), """
                <entity name="Text" class="ptolemy.actor.TypedCompositeActor">
                  <property name="D" class="ptolemy.domains.sdf.kernel.SDFDirector"><property name="iterations" value="1"/></property>
                  <property name="bare" class="ptolemy.data.expr.StringParameter" value="a"/>
                  <property name="quoted" class="ptolemy.data.expr.Parameter" value="0"/>
                  <entity name="Same" class="ptolemy.actor.lib.Const"><property name="value" value="bare == quoted"/></entity>
                  <entity name="Show" class="ptolemy.actor.lib.gui.Display"/>
                  <relation name="r"/><link port="Same.output" relation="r"/><link port="Show.input" relation="r"/>
                </entity>""");
        String values = "{\"$x \\\"y\\\"\", \"z\"}";
        assertThat(Sweep.of(Model.at(file))
                        .vary("bare", values)
                        .vary("quoted", values)
                        .run()
                        .runs())
                .extracting(run -> run.measures().get("Show.last"))
                .containsExactly(1.0, 0.0, 0.0, 1.0);
    }

    @Property(tries = 200, seed = "9")
    void aDoubleReachesItsRunExactly(@ForAll long bits) throws Exception {
        double value = Double.longBitsToDouble(bits);
        SweepResult result = Sweep.of(trial -> Map.of("x", trial.number("x")))
                .vary("x", value)
                .run();
        assertThat(result.runs().get(0).measures()).containsEntry("x", value);
    }

    /** One server, with random arrivals and a service time of 1. */
    private static double meanWait(double load, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] wait = {0};
        return DoubleStream.generate(() -> wait[0] = Math.max(0, wait[0] + 1 - random.nextExponential() / load))
                .limit(20_000)
                .average()
                .orElseThrow();
    }

    @Test
    void theManualsJavaSweepAgreesWithTheFormula() throws Exception {
        SweepResult result = Sweep.of(trial -> Map.of("wait", meanWait(trial.number("load"), trial.seed())))
                .vary("load", 0.3, 0.5)
                .replications(10)
                .seed(1)
                .run();
        assertThat(result.estimates()).hasSize(2).allSatisfy(estimate -> {
            double load = estimate.values().get("load").doubleValue();
            assertThat(estimate.mean()).isCloseTo(load / (2 * (1 - load)), within(2 * estimate.halfWidth()));
        });
    }
}
