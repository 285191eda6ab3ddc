package dev.rewind.engine.internal.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.internal.state.Equivalence;
import dev.rewind.runtime.spi.collections.ReversibleIdentityHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EventObject;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Messages of classes that were not transformed. */
class MessageCopierTest {
    private record Pair(Object left, Object right) {}

    private static final class Box {
        Object held;
        long number;
    }

    private record Careful(int[] values) {
        Careful {
            values = values.clone();
        }
    }

    private record Converting(int[] values) {
        Converting {
            values = new int[] {values[0] + 1};
        }
    }

    private static final class Click extends EventObject {
        private static final long serialVersionUID = 1;

        int count = 2;

        Click(Object source) {
            super(source);
        }
    }

    private static List<Object> parts(Object object) {
        return object instanceof Pair pair
                ? List.of(pair.left(), pair.right())
                : object instanceof Box box ? List.of(box.held) : List.copyOf((List<?>) object);
    }

    /** Walking both graphs in step is the oracle: it must pair each original with one new object like it. */
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyGraphOfRecordsListsAndObjectsIsCopiedWithItsAliasesAndCycles(@ForAll long seed) {
        Random random = new Random(seed);
        List<Box> boxes = new ArrayList<>(List.of(new Box()));
        List<Object> all = new ArrayList<>(boxes);
        int reach = 1 + random.nextInt(6);
        Supplier<Object> recent = () -> all.get(all.size() - 1 - random.nextInt(Math.min(reach, all.size())));
        for (int left = random.nextInt(400), boxOneIn = 2 + random.nextInt(60); left > 0; left--) {
            if (random.nextInt(boxOneIn) == 0) {
                boxes.add(new Box());
                boxes.get(boxes.size() - 1).held = recent.get();
                all.add(boxes.get(boxes.size() - 1));
            } else {
                all.add(random.nextBoolean() ? new Pair(recent.get(), recent.get()) : List.of(recent.get()));
            }
        }
        for (Box box : boxes) {
            box.number = random.nextLong();
            box.held = box.held == null || random.nextInt(4) == 0 ? all.get(random.nextInt(all.size())) : box.held;
        }
        Object root = all.get(all.size() - 1);

        Map<Object, Object> copies = new IdentityHashMap<>();
        Deque<Object[]> waiting = new ArrayDeque<>();
        waiting.add(new Object[] {root, MessageCopier.forDelivery(root)});
        while (!waiting.isEmpty()) {
            Object[] next = waiting.remove();
            Object known = copies.put(next[0], next[1]);
            assertThat(next[1] != next[0] && (known == null || known == next[1]))
                    .isTrue();
            assertThat(next[0] instanceof Box box && box.number != ((Box) next[1]).number)
                    .isFalse();
            for (int i = 0; known == null && i < parts(next[0]).size(); i++) {
                waiting.add(new Object[] {parts(next[0]).get(i), parts(next[1]).get(i)});
            }
        }
    }

    @Test
    void aRecordThatHoldsNothingMutableIsNotCopied() {
        Pair pair = new Pair(List.of(1, 2), new Pair("a", null));

        assertThat(MessageCopier.forDelivery(pair)).isSameAs(pair);
    }

    @Test
    void aConstructorMayRunAgainOnlyIfItLeavesEqualComponents() {
        assertThat(((Careful) MessageCopier.forDelivery(new Careful(new int[] {4}))).values())
                .containsExactly(4);
        assertThatThrownBy(() -> MessageCopier.forDelivery(new Converting(new int[] {4})))
                .hasMessageStartingWith("[payload]")
                .hasMessageContaining("changes its component values");
    }

    @Test
    void theStreamsOfACopiedGeneratorDrawFromTheCopy() {
        SplittableRandom sent = new SplittableRandom(7);
        SplittableRandom copy = (SplittableRandom) MessageCopier.forDelivery(sent);
        long[] expected = new SplittableRandom(7).longs(3).toArray();

        assertThat(copy.longs(2).toArray()).containsExactly(expected[0], expected[1]);
        assertThat(copy.nextLong()).isEqualTo(expected[2]);
        assertThat(sent.nextLong()).isEqualTo(expected[0]);
    }

    @Test
    void twoCopiesOfATableByIdentityAreEquivalentUnlessAValueDiffers() {
        Map<int[], Integer> table = new ReversibleIdentityHashMap<>();
        IntStream.range(0, 20).forEach(i -> table.put(new int[] {i}, i));
        Object copy = MessageCopier.forDelivery(table);

        assertThat(Equivalence.firstDifference("message", copy, MessageCopier.forDelivery(table)))
                .isNull();
        table.replaceAll((key, value) -> value == 13 ? -1 : value);
        assertThat(Equivalence.firstDifference("message", copy, table)).endsWith("first 13, then -1");
    }

    @Test
    void anEventObjectKeepsACopyOfItsSource() {
        int[] source = {5};
        Click copy = (Click) MessageCopier.forDelivery(new Click(source));

        assertThat((int[]) copy.getSource()).isNotSameAs(source).containsExactly(5);
        assertThat(copy.count).isEqualTo(2);
    }
}
