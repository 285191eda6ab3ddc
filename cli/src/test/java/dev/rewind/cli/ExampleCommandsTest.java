package dev.rewind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.cli.internal.Ran;
import org.junit.jupiter.api.Test;

class ExampleCommandsTest {
    private static Ran rewind(String line) {
        return Ran.rewind(line.split(" "));
    }

    @Test
    void theDemoComparesTwoRuns() {
        Ran ran = rewind("demo --minutes 1");
        assertThat(ran.exit()).isZero();
        assertThat(ran.out()).contains("riders who walked", "The results are identical. Speed-up: ");
    }

    @Test
    void statisticsOnStandardOutputAreAloneThere() {
        // With a lookahead of 1 every delay is exactly 1, so each of 6 tokens has an event at times 1 to 9.
        Ran ran = rewind("phold --processes 3 --events 2 --lookahead 1 --end 10 --stress 1 --threads 2 --stats -");
        assertThat(ran.out()).matches("\\{.*\"committedEvents\": 54,.*\"stopReason\": \"end_time\"}\n");
        assertThat(ran.err()).contains("digest", "54 events");
    }

    @Test
    void wrongUsageExitsWithTwoAndNoStackTrace() {
        for (String line : new String[] {
            "demo --minutes 0",
            "phold --threads 0",
            "phold --remote 2",
            "phold --end -1",
            "phold --engine verify --stress 1",
            "nothing"
        }) {
            Ran ran = rewind(line);
            assertThat(ran.exit()).as(line).isEqualTo(2);
            assertThat(ran.err()).isNotBlank().doesNotContain("\tat ");
        }
    }
}
