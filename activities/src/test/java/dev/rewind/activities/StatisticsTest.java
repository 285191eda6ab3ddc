package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Simulation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static Statistics merged(List<? extends Number> values, int sites, double offset) {
        Simulation simulation = new Simulation(1);
        List<Site> all = Stream.<Site>generate(() -> new Site() {}).limit(sites).toList();
        all.forEach(site -> simulation.add("site", site));
        for (int i = 0; i < values.size(); i++) {
            all.get(i * i % sites).histogram("value").add(offset + values.get(i).doubleValue());
        }
        return Statistics.of(simulation);
    }

    @Property(seed = "1", tries = 200)
    void mergedMomentsAreThoseOfAllTheValuesEvenFarFromZero(
            @ForAll @Size(min = 2) List<@DoubleRange(min = -100, max = 100) Double> values,
            @ForAll @IntRange(min = 1, max = 5) int sites) {
        DescriptiveStatistics oracle = new DescriptiveStatistics();
        values.forEach(value -> oracle.addValue(1e9 + value));
        Tally tally = merged(values, sites, 1e9).tally("value");
        assertThat(tally.count()).isEqualTo(oracle.getN());
        assertThat(tally.mean()).isCloseTo(oracle.getMean(), within(1e-5));
        assertThat(tally.sum()).isCloseTo(oracle.getSum(), within(1e-2));
        assertThat(tally.deviation()).isCloseTo(oracle.getStandardDeviation(), within(1e-5));
        assertThat(List.of(tally.min(), tally.max())).containsExactly(oracle.getMin(), oracle.getMax());
    }

    @Property(seed = "2", tries = 200)
    void aQuantileIsWithinAPercentOfTheValueOfThatRank(
            @ForAll @Size(min = 1) List<@DoubleRange(min = -1e6, max = 1e6) Double> values,
            @ForAll @DoubleRange(min = 0, max = 1) double fraction) {
        double exact =
                values.stream().sorted().toList().get(Math.max(0, (int) Math.ceil(fraction * values.size()) - 1));
        assertThat(merged(values, 3, 0).histogram("value").quantile(fraction))
                .isCloseTo(exact, within(0.008 * Math.abs(exact)));
    }

    @Property(seed = "3", tries = 100)
    void smallWholeNumbersAreCountedExactly(
            @ForAll @Size(min = 1) List<@IntRange(min = -256, max = 256) Integer> values,
            @ForAll @IntRange(min = -256, max = 256) int from,
            @ForAll @IntRange(min = -256, max = 256) int to) {
        assertThat(merged(values, 2, 0).histogram("value").countBetween(from, to))
                .isEqualTo(values.stream()
                        .filter(value -> value >= from && value < to)
                        .count());
    }

    @Test
    void aLevelKeepsItsFirstStepsAndIgnoresValuesThatHeldForNoTime() {
        Simulation simulation = new Simulation(1);
        Site site = new Site() {};
        simulation.add("site", site);
        Level level = site.level("height");
        level.keepSteps(3);
        double[][] changes = {{0, 2}, {1, 9}, {1, 4}, {3, 1}, {4, 3}};
        for (double[] change : changes) {
            simulation.run(Engine.sequential(), change[0]);
            level.set(change[1]);
        }
        simulation.run(Engine.sequential(), 10);
        assertThat(level.measures()).isEqualTo(Map.of("mean", (2 + 8 + 1 + 18) / 10.0, "min", 1.0, "max", 4.0));
        assertThat(Statistics.of(simulation).level("height").steps())
                .containsExactly(new Level.Step(0, 2), new Level.Step(1, 4), new Level.Step(3, 1));
    }

    @Test
    void aWrongNameOrKindOrValueIsAnError() {
        Statistics all = merged(List.of(1), 1, 0);
        assertThatThrownBy(() -> all.tally("valeu"))
                .hasMessageContaining("no process measures valeu. There are [value]");
        assertThatThrownBy(() -> all.level("value")).hasMessageContaining("both a Histogram and a Level");
        assertThatThrownBy(() -> all.tally("value").add(Double.NaN)).hasMessageContaining("finite");
        assertThat(all.counter("never").count()).isZero();
    }
}
