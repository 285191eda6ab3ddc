package dev.rewind.engine.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays runs on a made-up machine, so nothing here reads a clock. */
class GovernorTest {
    /** Nanoseconds for an event on one worker, and the speed-up on several once they have run for a second. */
    private static double seconds(int most, double perEvent, double speedUp, double aloneSeconds, boolean endKnown) {
        return seconds(most, perEvent, speedUp, aloneSeconds, endKnown, 1);
    }

    /** The same, where owners slow every event by a factor. */
    private static double seconds(
            int most, double perEvent, double speedUp, double aloneSeconds, boolean endKnown, double slowdown) {
        Governor governor = new Governor(most);
        double left = aloneSeconds * 1e9 / perEvent;
        double elapsed = 0;
        double shared = 0;
        while (left >= 1) {
            int workers = governor.workers();
            double cold = Math.min(speedUp, perEvent / (perEvent + 500));
            double speed = workers == 1 ? 1 : shared < 8e8 ? cold : 1 + (speedUp - 1) * (workers - 1) / (most - 1);
            speed /= governor.wantsMore() ? slowdown : 1;
            double events = Math.min(left, governor.nanos() * speed / perEvent);
            long nanos = (long) Math.ceil(events * perEvent / speed);
            long useful = workers == 1 ? 0 : (long) (events * perEvent);
            governor.observe(
                    new Governor.Report((long) events, nanos, 0, endKnown ? events / left : 0, 1000, true, useful));
            left -= events;
            elapsed += nanos;
            shared += workers == 1 ? 0 : nanos;
        }
        return elapsed / 1e9;
    }

    @ParameterizedTest
    @CsvSource({"2, 2000, 1.9, 20, true", "2, 2000, 1.9, 20, false", "16, 5000, 12, 200, true", "2, 80, 1.5, 300, true"
    })
    void aRunThatGainsFromMoreWorkersGetsMostOfThatGain(
            int most, double perEvent, double speedUp, double alone, boolean endKnown) {
        assertThat(alone / seconds(most, perEvent, speedUp, alone, endKnown)).isGreaterThan(0.85 * speedUp);
    }

    @ParameterizedTest
    @CsvSource({"2, 60, 2, true", "2, 60, 20, true", "2, 60, 3, false", "8, 60, 60, false", "2, 2000, 6, true"})
    void trialsThatAlwaysLoseCostLessThanAFifth(int most, double perEvent, double alone, boolean endKnown) {
        assertThat(seconds(most, perEvent, 0.1, alone, endKnown)).isLessThan(1.2 * alone);
    }

    @Test
    void ownersThatSlowTheModelALittleDoNotPreventATrial() {
        assertThat(20 / seconds(2, 2000, 1.9, 20, true, 1.4)).isGreaterThan(1.15);
    }

    @ParameterizedTest
    @CsvSource({"80, 20, true", "80, 20, false", "80, 300, true", "2000, 6, true"})
    void ownersThatSlowTheModelAreDroppedAgain(double perEvent, double alone, boolean endKnown) {
        assertThat(seconds(2, perEvent, 1.9, alone, endKnown, 20)).isLessThan(1.2 * alone);
    }
}
