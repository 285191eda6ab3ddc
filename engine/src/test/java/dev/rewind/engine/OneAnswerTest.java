package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The sequential engine is the oracle. {@code -Dmodels=100000} makes the first test a long one. */
class OneAnswerTest {
    @Test
    void theStressedEngineOnAnyNumberOfThreadsGivesTheSequentialRun() {
        long rolledBack = 0;
        for (int seed = 0; seed < Integer.getInteger("models", 400); seed++) {
            RandomModel stressed = new RandomModel(seed);
            assertThat(stressed.observe(Engine.stressed(seed % 16 == 0 ? 2 + seed / 16 % 63 : 1 + seed % 8, seed)))
                    .as("model %d", seed)
                    .isEqualTo(new RandomModel(seed).observe(Engine.sequential()));
            rolledBack += stressed.rolledBack;
        }
        assertThat(rolledBack).isPositive();
    }

    /** In this model, a window can end with a straggler that is handled after a later event. */
    @Test
    void aRunEndsAtItsLatestEventOnEverySchedule() {
        var expected = new RandomModel(16_842).observe(Engine.sequential());
        for (int seed = 16_800; seed < 16_900; seed++) {
            assertThat(new RandomModel(16_842).observe(Engine.stressed(3, seed)))
                    .isEqualTo(expected);
        }
    }

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void theOptimisticAndVerifyingEnginesGiveTheSequentialRun(@ForAll long seed) {
        var expected = new RandomModel(seed).observe(Engine.sequential());
        assertThat(new RandomModel(seed).observe(Engine.optimistic(2))).isEqualTo(expected);
        assertThat(new RandomModel(seed).observe(Engine.verifying())).isEqualTo(expected);
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void aRunMayGoOnOnAnotherEngine(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int threads) {
        Engine sequential = Engine.sequential();
        Engine stressed = Engine.stressed(threads, seed);
        assertThat(new RandomModel(seed).observe(stressed, sequential, Engine.stressed(2, 0), Engine.verifying()))
                .isEqualTo(new RandomModel(seed).observe(sequential, sequential, sequential, sequential));
    }
}
