package dev.rewind.runtime;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class OutdatedClassesTest {
    @Test
    void whatAnEarlierReleaseGeneratedIsToldToRebuild() {
        for (String name : List.of("Writes", "calls.Identities$Plain", "jdk.ReversibleArrayList")) {
            assertThatThrownBy(() -> Class.forName("dev.rewind.runtime.internal." + name))
                    .isInstanceOf(NoClassDefFoundError.class)
                    .hasMessageEndingWith("so transform or weave it again");
        }
    }
}
