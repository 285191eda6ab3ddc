package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.actors.internal.Agenda;
import dev.rewind.model.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AgendaTest {
    @Property(tries = 200, seed = "1")
    void tokensLeaveByTimeAndThenByArrival(@ForAll List<@IntRange(min = -1, max = 5) Integer> steps) {
        Agenda agenda = new Agenda();
        List<int[]> expected = new ArrayList<>();
        for (int number = 0; number < steps.size(); number++) {
            if (steps.get(number) >= 0) {
                agenda.add(steps.get(number), Token.of(number));
                expected.add(new int[] {steps.get(number), number});
                expected.sort(Comparator.comparingInt(entry -> entry[0]));
            } else if (!expected.isEmpty()) {
                assertThat(agenda.remove().intValue()).isEqualTo(expected.remove(0)[1]);
            }
        }
        expected.forEach(entry -> assertThat(agenda.remove().intValue()).isEqualTo(entry[1]));
        assertThat(agenda.isDue(Long.MAX_VALUE)).isFalse();
    }
}
