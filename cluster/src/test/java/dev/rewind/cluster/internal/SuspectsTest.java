package dev.rewind.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuspectsTest {
    private final Suspects<String> suspects = new Suspects<>();

    @Test
    void aNodeThatAnswersAgainInTimeIsForgivenAndOneThatDoesNotIsLost() {
        for (int round = 1; round < Suspects.ROUNDS; round++) {
            assertThat(suspects.convict(List.of("back", "gone"))).isEmpty();
        }
        assertThat(suspects.convict(List.of("gone"))).containsExactly("gone");
        assertThat(suspects.convict(List.of("back", "gone"))).containsExactly("gone");
    }
}
