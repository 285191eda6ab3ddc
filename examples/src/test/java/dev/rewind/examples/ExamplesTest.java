package dev.rewind.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.examples.bikes.City;
import dev.rewind.examples.cellular.Network;
import dev.rewind.examples.epidemic.Epidemic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The examples, as the plugin built them. */
class ExamplesTest {
    private static final List<Engine> OTHERS = List.of(Engine.optimistic(2), Engine.verifying(), Engine.stressed(3, 1));

    @Test
    void theBankAgreesWithTheFormulaForAnMm1Queue() {
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        try {
            Bank.main(new String[0]);
        } finally {
            System.setOut(out);
        }
        double arrivalRate = 1;
        double serviceRate = 2;
        assertThat(Double.parseDouble(printed.toString().replaceAll(".*: ", "")))
                .isCloseTo(1 / (serviceRate - arrivalRate), within(0.03));
    }

    @Test
    void theManualShowsTheBankAsItIs() throws IOException {
        String source = Files.readString(Path.of("src/main/java/dev/rewind/examples/Bank.java"));
        assertThat(Files.readString(Path.of("../docs/simulations.md")))
                .contains(source.substring(source.indexOf("public class")));
    }

    @Test
    void pholdHandlesAboutOneEventForEachTokenAndUnitOfTimeOnEveryEngine() {
        Phold.Settings settings = new Phold.Settings(32, 4, 0.5, 0, 3);
        Phold.Run expected = Phold.run(settings, Engine.sequential(), 200);
        assertThat(expected.result().committedEvents()).isCloseTo(32 * 4 * 200, within(600L));
        for (Engine engine : OTHERS) {
            assertThat(Phold.run(settings, engine, 200).digest()).isEqualTo(expected.digest());
        }
    }

    @Test
    void theCellularNetworkGivesOneAnswerThroughRealRollbacks() {
        Network expected = new Network(3, 7);
        expected.run(Engine.sequential(), 12);
        assertThat(expected.totals().dropped()).isPositive();
        Result last = null;
        for (Engine engine : OTHERS) {
            Network network = new Network(3, 7);
            last = network.run(engine, 12);
            assertThat(network.totals()).isEqualTo(expected.totals());
        }
        assertThat(last.rolledBackEvents()).isPositive();
    }

    @Test
    void theCityGivesOneAnswerWithRidersWhoWalkAndStationsThatAreFull() {
        City expected = new City(6, 2);
        expected.run(Engine.sequential(), 120);
        assertThat(expected.totals().walked()).isPositive();
        assertThat(expected.totals().turnedAway()).isPositive();
        for (Engine engine : OTHERS) {
            City city = new City(6, 2);
            city.run(engine, 120);
            assertThat(city.totals()).isEqualTo(expected.totals());
        }
    }

    @Test
    void theEpidemicGivesOneCurveOnEveryEngine() {
        Epidemic expected = new Epidemic(600, 3);
        expected.run(Engine.sequential(), 40);
        assertThat(expected.infections()).isGreaterThan(600);
        for (Engine engine : OTHERS) {
            Epidemic epidemic = new Epidemic(600, 3);
            epidemic.run(engine, 40);
            assertThat(epidemic.infections()).isEqualTo(expected.infections());
            assertThat(epidemic.casesByGeneration()).isEqualTo(expected.casesByGeneration());
        }
    }
}
