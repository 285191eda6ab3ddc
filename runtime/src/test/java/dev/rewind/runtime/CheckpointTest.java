package dev.rewind.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.spi.barrier.Elements;
import dev.rewind.runtime.spi.barrier.Statics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CheckpointTest {
    private record Link(Object value, Link rest) {}

    private final Box box = new Box();
    private final Checkpoint checkpoint = Checkpoint.of(box);

    @Property(tries = 60, seed = "5")
    void everyLiveHandleGivesBackTheStateThatWasCopiedAtIt(@ForAll long seed) {
        Random random = new Random(seed);
        Box root = new Box();
        Checkpoint history = Checkpoint.of(root);
        NavigableMap<Long, String> copies = new TreeMap<>();
        for (int step = 0; step < 300; step++) {
            int choice = random.nextInt(10);
            long handle = copies.isEmpty() ? 0 : List.copyOf(copies.keySet()).get(random.nextInt(copies.size()));
            if (choice < 7 || handle == 0) {
                copies.tailMap(history.getTimestamp(), false).clear();
                if (choice < 4) {
                    change(root, random);
                } else {
                    copies.put(history.createCheckpoint(), describe(root));
                }
            } else if (choice < 9) {
                history.rollback(handle, choice == 7);
                assertThat(describe(root)).isEqualTo(copies.get(handle));
                copies.tailMap(choice == 7 ? handle : Long.MAX_VALUE, false).clear();
            } else if (handle <= history.getTimestamp()) {
                history.commit(handle);
                copies.headMap(handle, false).clear();
            }
        }
    }

    private static void change(Box root, Random random) {
        for (int writes = random.nextInt(4) == 0 ? 200 : 2; writes > 0; writes--) {
            Box target = root;
            while (target.held instanceof Box next && random.nextBoolean()) {
                target = next;
            }
            int index = random.nextInt(90);
            switch (random.nextInt(5)) {
                case 0 -> target.set(random.nextLong());
                case 1 -> target.hold(random.nextInt(4) == 0 ? null : new Box().hold(target.held));
                case 2 -> target.setCell(index, random.nextInt());
                case 3 -> Elements.store(target.cells, index, random.nextInt());
                default -> Arrays.fill(Elements.backup(target.cells, index, index + 10), index, index + 10, index);
            }
        }
    }

    private static String describe(Box root) {
        StringBuilder text = new StringBuilder();
        for (Box at = root; at != null; at = (Box) at.held) {
            text.append(at.number).append(' ').append(Arrays.hashCode(at.cells)).append(' ');
        }
        return text.toString();
    }

    @Test
    void aDeadHandleSaysWhatKilledIt() {
        long first = checkpoint.createCheckpoint();
        long second = checkpoint.createCheckpoint();
        long third = checkpoint.createCheckpoint();
        checkpoint.commit(second);
        checkpoint.rollback(second);
        assertThatThrownBy(() -> checkpoint.rollback(first)).hasMessageContaining("a later one was committed");
        assertThatThrownBy(() -> checkpoint.commit(third)).hasMessageContaining("rolled back to an earlier one");
        assertThatThrownBy(() -> checkpoint.rollback(99)).hasMessageContaining("never gave it out");
    }

    @Test
    void aWriteAfterARollbackWithoutTrimKillsTheLaterHandles() {
        long first = checkpoint.createCheckpoint();
        box.set(1);
        long second = checkpoint.createCheckpoint();
        checkpoint.rollback(first, false);
        box.set(2);
        assertThatThrownBy(() -> checkpoint.rollback(second)).isInstanceOf(IllegalArgumentException.class);
        checkpoint.rollback(first);
        assertThat(box.number).isZero();
    }

    @Test
    void anObjectThatARollbackTookOutIsNoLongerRestored() {
        long before = checkpoint.createCheckpoint();
        Box guest = new Box();
        box.hold(guest);
        checkpoint.rollback(before);
        guest.set(5).setCell(0, 5);
        checkpoint.rollback(before);
        assertThat(List.of(guest.number, (long) guest.cells[0])).containsExactly(5L, 5L);
    }

    @Test
    void stateBehindLambdasOptionalsAndLongImmutableChainsIsFound() {
        Box hidden = new Box();
        Runnable capturing = () -> hidden.set(hidden.number + 1);
        Link chain = new Link(List.of(Optional.of(capturing)), null);
        for (int i = 0; i < 100_000; i++) {
            chain = new Link(i, chain);
        }
        long before = checkpoint.createCheckpoint();
        for (int round = 0; round < 2; round++) {
            box.hold(chain);
            long held = checkpoint.createCheckpoint();
            capturing.run();
            checkpoint.rollback(held);
            assertThat(hidden.number).isZero();
            checkpoint.rollback(before);
        }
    }

    @Test
    void stateThatCannotBeUndoneIsRefusedWhenItIsStored() {
        class Plain {
            int count;
        }
        assertThatThrownBy(() -> box.hold(new ArrayList<>())).hasMessageContaining("[jdk-state] a java.util.ArrayList");
        assertThatThrownBy(() -> box.hold(List.of(new Plain()))).hasMessageContainingAll("[untransformed]", "count");
        assertThat(box.held).isNull();
    }

    @Test
    void whatAStaticFieldReachesMayBeHeldButNotWritten() {
        Box table = new Box();
        Statics.freeze("Holder.CONSTANT", table);
        box.hold(table);
        assertThatThrownBy(() -> table.set(1)).hasMessageContainingAll("[static-state]", "Box.number");
        assertThatThrownBy(() -> table.setCell(0, 1)).hasMessageContaining("[static-state]");
    }

    @Test
    void afterAMergeEitherCheckpointRestoresTheObjectsOfBoth() {
        Box other = new Box();
        Checkpoint others = Checkpoint.of(other);
        checkpoint.setCheckpoint(others);
        long handle = checkpoint.createCheckpoint();
        box.set(1).setCell(1, 1);
        other.set(2);
        others.rollback(handle);
        assertThat(List.of(box.number, other.number, (long) box.cells[1])).containsOnly(0L);
    }

    @Test
    void aHandleFromBeforeAMergeUndoesTheMergeToo() {
        Box other = new Box();
        Checkpoint others = Checkpoint.of(other);
        long theirs = others.createCheckpoint();
        long ours = checkpoint.createCheckpoint();
        other.set(1);
        box.set(1).hold(other);
        other.set(2);

        others.rollback(theirs);
        assertThat(List.of(box.number, other.number)).containsExactly(1L, 0L);
        other.set(3);
        checkpoint.rollback(ours);
        assertThat(List.of(box.number, other.number)).containsExactly(0L, 3L);
        assertThat(box.held).isNull();
    }

    @Test
    void restoringOneObjectLeavesTheOthersAndEveryHandle() {
        Box child = new Box();
        box.hold(child);
        long first = checkpoint.createCheckpoint();
        box.set(1).setCell(3, 1);
        child.set(1);
        long second = checkpoint.createCheckpoint();

        box.$RESTORE(first, true);
        assertThat(List.of(box.number, (long) box.cells[3], child.number)).containsExactly(0L, 0L, 1L);
        checkpoint.rollback(second);
        assertThat(List.of(box.number, (long) box.cells[3])).containsExactly(1L, 1L);
    }

    @Test
    void committingOneObjectKeepsItsEarlierChangesThroughARollback() {
        Box child = new Box();
        box.hold(child);
        long first = checkpoint.createCheckpoint();
        box.set(1);
        child.set(1);
        child.$COMMIT(checkpoint.createCheckpoint());
        child.set(2);
        checkpoint.rollback(first);
        assertThat(List.of(box.number, child.number)).containsExactly(0L, 1L);
    }

    @Test
    void aRemovedObjectIsNotRestored() {
        Box other = new Box();
        checkpoint.addObject(other);
        long handle = checkpoint.createCheckpoint();
        other.set(1).setCell(0, 1);
        checkpoint.removeObject(other);
        other.setCell(1, 1);
        checkpoint.rollback(handle);
        assertThat(List.of(other.number, (long) other.cells[0], (long) other.cells[1]))
                .containsOnly(1L);
    }
}
