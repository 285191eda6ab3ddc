package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Time has a thousand ticks to a unit here. */
class ResolutionTest {
    private record Repeater(double delay) implements LogicalProcess<Integer> {
        @Override
        public void handle(Context<Integer> context, Integer left) {
            if (left > 0) {
                context.schedule(delay, left - 1);
            }
        }
    }

    static List<Engine> engines() {
        return List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(2, 1), Engine.stressed(2, 2));
    }

    /** The summary, and what was printed on standard error. */
    private static List<String> run(Engine engine, double... delays) {
        Simulation simulation = new Simulation(1, 1000);
        for (double delay : delays) {
            simulation.send(simulation.add("every " + delay, new Repeater(delay)), 0, 200);
        }
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed));
        try {
            return List.of(simulation.run(engine).summary(), printed.toString());
        } finally {
            System.setErr(err);
        }
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aProcessWhoseDelaysChangeByMoreThanAThousandthIsNamedThoughOthersHideIt(Engine engine) {
        assertThat(run(engine, 1000, 0.3004))
                .allSatisfy(text ->
                        assertThat(text).containsOnlyOnce("[resolution]").contains("every 0.3004"));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aSmallerChangeIsNotMentioned(Engine engine) {
        assertThat(run(engine, 0.5004, 0, -0.0009)).noneMatch(text -> text.contains("[resolution]"));
    }

    @Test
    void aDelayThatIsNegativeByATickIsQuotedAsItWasGiven() {
        assertThatThrownBy(() -> run(Engine.sequential(), -0.001))
                .hasMessageContaining("[delay]")
                .hasMessageContaining("must be 0 or more, not -0.001" + System.lineSeparator());
    }

    @Test
    void aTimeThatHasPassedIsQuotedAsItWasGiven() {
        Simulation simulation = new Simulation(1, 1000);
        Address<Integer> address = simulation.add("once", new Repeater(0));
        simulation.send(address, 1, 0);
        simulation.run(Engine.sequential());

        assertThatThrownBy(() -> simulation.send(address, 1.0004, 0)).hasMessageContaining("the time 1.0004 ");
    }
}
