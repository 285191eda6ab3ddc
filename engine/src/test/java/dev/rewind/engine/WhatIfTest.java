package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** A fresh run with the same change is the oracle. */
class WhatIfTest {
    private static final Engine SEQUENTIAL = Engine.sequential();

    @Property(tries = 100, seed = "4", shrinking = ShrinkingMode.OFF)
    void eachBranchEqualsAFreshRunWithThatChange(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        if (!model.warmUp(Engine.stressed(3, seed))) {
            return;
        }
        Savepoint warm = model.simulation.checkpoint();
        Engine[] engines = {SEQUENTIAL, Engine.stressed(2, seed), Engine.verifying(), SEQUENTIAL};
        for (int change = 0; change < engines.length; change++) {
            RandomModel fresh = new RandomModel(seed);
            fresh.warmUp(SEQUENTIAL);
            assertThat(model.branch(change % 3, engines[change])).isEqualTo(fresh.branch(change % 3, SEQUENTIAL));
            model.simulation.rollback(warm);
        }
    }

    @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
    void savepointsCanBeVisitedInAnyOrderAndOneMayPrecedeTheStart(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Savepoint unstarted = model.simulation.checkpoint();
        if (!model.warmUp(SEQUENTIAL)) {
            return;
        }
        Savepoint warm = model.simulation.checkpoint();
        List<String> rest = model.branch(0, SEQUENTIAL);
        model.simulation.rollback(unstarted);
        assertThat(model.branch(0, SEQUENTIAL)).isEqualTo(new RandomModel(seed).branch(0, SEQUENTIAL));
        model.simulation.rollback(warm);
        assertThat(model.branch(0, SEQUENTIAL)).isEqualTo(rest);
    }

    @Test
    void stateThatCouldNotBePutBackIsRefused() {
        Simulation simulation = new Simulation(0);
        List<Object> plain = new ArrayList<>();
        simulation.add("keeper", (context, message) -> plain.add(message));
        assertThatThrownBy(simulation::checkpoint).hasMessageStartingWith("keeper: [jdk-state] a java.util.ArrayList");
    }

    @Test
    void aSavepointOfAnotherSimulationIsRefused() {
        Savepoint foreign = new Simulation(0).checkpoint();
        assertThatThrownBy(() -> new Simulation(0).rollback(foreign)).hasMessageContaining("another simulation");
    }
}
