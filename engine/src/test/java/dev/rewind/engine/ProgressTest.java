package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.spi.Outcome;
import dev.rewind.engine.spi.Profile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProgressTest {
    private record Hop(List<Address<String>> all) implements LogicalProcess<String> {
        @Override
        public void start(Context<String> context) {
            handle(context, "token");
        }

        @Override
        public void handle(Context<String> context, String message) {
            context.send(
                    all.get(context.random().nextInt(all.size())),
                    context.random().nextDouble(),
                    message);
        }
    }

    private static Simulation hops() {
        Simulation simulation = new Simulation(1);
        List<Address<String>> all = simulation.reserve("hop", 4);
        all.forEach(address -> simulation.add(address, new Hop(all)));
        return simulation;
    }

    @ParameterizedTest
    @MethodSource("dev.rewind.engine.SimulationTest#engines")
    void aListenerCanEndAnEndlessRunAtACommittedTime(Engine engine) {
        List<Progress> seen = new ArrayList<>();
        Result result = hops().run(engine.onProgress(progress -> {
            seen.add(progress);
            Thread.currentThread().interrupt();
        }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(seen.get(0).committedEvents()).isBetween(0L, result.committedEvents());
        assertThat(hops().run(Engine.sequential(), result.time() + 1e-9).committedEvents())
                .isEqualTo(result.committedEvents());
    }

    @Test
    void theProfileAddsUpToTheResultAndNamesWhoRolledBackWhom() {
        Outcome result = (Outcome) hops().run(Engine.stressed(2, 1), 300);
        Profile profile = result.profile();
        assertThat(profile.workers().stream()
                        .mapToLong(Profile.Load::committedEvents)
                        .sum())
                .isEqualTo(result.committedEvents());
        assertThat(profile.moments().stream().map(Progress::time)).isSorted().endsWith(result.time());
        assertThat(profile.conflicts())
                .isNotEmpty()
                .allMatch(each -> each.sender().startsWith("hop["));
        assertThat(profile.conflicts().stream()
                        .mapToLong(Profile.Conflict::rolledBackEvents)
                        .sum())
                .isBetween(1L, result.rolledBackEvents());
    }
}
