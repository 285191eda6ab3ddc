package dev.rewind.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.activities.Measured;
import dev.rewind.activities.RandomStream;
import dev.rewind.activities.Statistics;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.SimulationException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    /** At each whole time it notes that time as a level, and a die's throw times a scale. */
    private static final class Gauge implements LogicalProcess<String>, Measured {
        private final double scale;
        private Statistics statistics;
        private RandomStream die;

        Gauge(double scale) {
            this.scale = scale;
        }

        @Override
        public void start(Context<String> context) {
            statistics = new Statistics(context);
            die = new RandomStream(context.seedFor("die"));
            handle(context, "");
        }

        @Override
        public void handle(Context<String> context, String tick) {
            statistics.level("<time>").set(context.now());
            statistics.histogram("throw").add(scale * die.between(1, 6));
            statistics.counter("ticks").increment();
            context.schedule(1, tick);
        }

        @Override
        public Statistics statistics() {
            return statistics;
        }
    }

    private static Study study(double... scales) {
        return Study.of((simulation, trial) -> simulation.add("gauge", new Gauge(trial.number("scale"))))
                .vary("scale", scales)
                .warmUp(10)
                .length(300);
    }

    @Test
    void onlyTheTimeAfterTheWarmUpIsMeasured() throws InterruptedException {
        StudyResult result = study(1).replications(2).run();
        assertThat(result.estimates("ticks.count").get(0).mean()).isEqualTo(300);
        assertThat(result.estimates("<time>.mean").get(0).mean()).isCloseTo((10 + 309) / 2.0, within(1e-9));
        assertThatThrownBy(() -> result.estimates("ticks")).hasMessageContaining("ticks.count");
    }

    @Test
    void scenariosShareTheirRandomNumbersAndReplicationsDoNot() throws InterruptedException {
        List<SweepResult.Estimate> throwsByScale = study(1, 2).run().estimates("throw.mean");
        assertThat(throwsByScale.get(1).mean())
                .isCloseTo(2 * throwsByScale.get(0).mean(), within(1e-9));
        double standardError = Math.sqrt(35 / 12.0 / 3000);
        assertThat(throwsByScale.get(0).mean()).isCloseTo(3.5, within(4 * standardError));
        assertThat(throwsByScale.get(0).halfWidth()).isBetween(standardError, 4 * standardError);
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheThreads() throws InterruptedException {
        String table = study(1, 2).threads(1).run().toString();
        assertThat(table).contains("scale 1", "throw.p95").containsPattern("throw.mean +3\\.\\d+ \\+/- 0\\.0\\d\\d ");
        assertThat(study(1, 2).threads(2).run()).hasToString(table);
        assertThat(study(1, 2).seed(2).run().toString()).isNotEqualTo(table);
    }

    @Test
    void theReportHasEveryKindOfPlotAndKeepsNamesAsText(@TempDir Path folder) throws Exception {
        study(1, 0).run().report("Dice", folder.resolve("dice.html"));
        assertThat(folder.resolve("dice.html"))
                .content()
                .contains(
                        "10 replications",
                        "throw, in all replications",
                        "&lt;time&gt;, early in the first",
                        "ticks.count")
                .doesNotContain("<time>");
    }

    @Test
    void aRunThatFailsFailsTheStudyAndIsNamed() {
        assertThatThrownBy(() -> study(1, Double.MAX_VALUE).run())
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("finite")
                .hasMessageContaining("replication 1 of scale 1.79");
        assertThatThrownBy(() -> study(1).warmUp(-1)).hasMessageContaining("warm-up");
        assertThatThrownBy(() -> study(1).length(0)).hasMessageContaining("length");
    }
}
