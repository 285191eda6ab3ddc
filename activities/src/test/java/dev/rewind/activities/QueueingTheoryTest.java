package dev.rewind.activities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Simulation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The runs are long enough for a standard error of about a third of the tolerance. */
class QueueingTheoryTest {
    private static Built built;

    @BeforeAll
    static void build(@TempDir Path scratch) throws IOException {
        built = Built.of(Built.fixtures("queues"), scratch);
    }

    private static Statistics measure(Consumer<Simulation> model, Engine engine, double warmUp, double end) {
        Simulation simulation = new Simulation(1);
        model.accept(simulation);
        simulation.run(engine, warmUp);
        Statistics.reset(simulation);
        simulation.run(engine, end);
        return Statistics.of(simulation);
    }

    private static Statistics measure(String site, double end) {
        return measure(
                simulation -> simulation.add("site", built.<Site>make("Queues$" + site)),
                Engine.sequential(),
                1000,
                end);
    }

    @Test
    void manyServersWaitAsErlangsFormulaSays() {
        double load = 2.4;
        double allBusy = Math.pow(load, 3) / 6 / (1 - load / 3);
        double wait = allBusy / (1 + load + load * load / 2 + allBusy) / (3 - load);
        Statistics measured = measure("ManyServers", 300_000);
        assertThat(measured.tally("servers.wait").mean()).isCloseTo(wait, withinPercentage(4));
        assertThat(measured.level("servers.queue").mean()).isCloseTo(load * wait, withinPercentage(4));
        assertThat(measured.level("servers.utilization").mean()).isCloseTo(0.8, withinPercentage(1));
    }

    @Test
    void generalServiceWaitsAsPollaczekAndKhinchineSay() {
        double secondMoment = 0.5 * 1.5 * 4;
        double wait = 0.7 * secondMoment / (2 * (1 - 0.7));
        Statistics measured = measure("GeneralService", 1_500_000);
        assertThat(measured.tally("wait").mean()).isCloseTo(wait, withinPercentage(3));
        assertThat(measured.level("line.size").mean()).isCloseTo(0.7 * wait, withinPercentage(3));
    }

    @Test
    void aClassThatPreemptsDoesNotNoticeTheOther() {
        Statistics measured = measure("Preemptive", 600_000);
        assertThat(measured.tally("class 0").mean()).isCloseTo(1 / (1 - 0.3), withinPercentage(2));
        assertThat(measured.tally("class 1").mean()).isCloseTo(1 / ((1 - 0.3) * (1 - 0.7)), withinPercentage(3));
    }

    @Test
    void eachStationOfAJacksonNetworkIsAQueueOfItsOwn() {
        Statistics measured =
                measure(built.<Consumer<Simulation>>make("Queues$Jackson"), Engine.optimistic(2), 1000, 600_000);
        double present = 0;
        for (int i = 0; i < 4; i++) {
            double load = 0.3 * Math.pow(0.75, i) / (1 - Math.pow(0.75, 4));
            assertThat(measured.level("at " + i).mean()).isCloseTo(load / (1 - load), withinPercentage(3));
            present += load / (1 - load);
        }
        assertThat(measured.tally("stay").mean()).isCloseTo(present / 0.3 + 3 * 0.5, withinPercentage(2));
        assertThat(measured.level("server.busy").mean()).isCloseTo(0.3, withinPercentage(2));
    }

    @Test
    void mergedStatisticsAreTheSameToTheLastBitOnEveryEngine() {
        Consumer<Simulation> network = built.make("Queues$Jackson");
        Map<String, Double> expected =
                measure(network, Engine.sequential(), 50, 500).measures();
        for (Engine engine : List.of(Engine.verifying(), Engine.stressed(2, 1), Engine.stressed(4, 2))) {
            assertThat(measure(network, engine, 50, 500).measures()).isEqualTo(expected);
        }
    }

    @Test
    void aLevelOfAnEventProcessCountsFromTheWarmUpToTheEndTime() {
        for (Engine engine : List.of(Engine.sequential(), Engine.stressed(2, 1))) {
            Statistics measured = measure(
                    simulation -> simulation.add("lamp", built.<LogicalProcess<Boolean>>make("Queues$Lamp")),
                    engine,
                    0.5,
                    10.5);
            assertThat(measured.level("on").mean()).isCloseTo(2.5 / 10, within(1e-12));
            assertThat(measured.tally("dice").count()).isEqualTo(5);
        }
    }
}
