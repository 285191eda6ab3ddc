package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.runtime.Checkpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Holds a reversible program against the plain one, which has run only the steps that survived. A program is an {@link
 * IntConsumer} whose {@code toString} shows all its state. If it is also a {@link Consumer}, it takes a probe, and calls
 * that in the middle of its expressions, where a checkpoint then has to be as exact as between steps.
 */
final class Oracle {
    private record Mark(long handle, int steps) {}

    private final ClassLoader plain;
    private final String name;
    private final IntConsumer actual;
    private final List<Integer> steps = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private IntConsumer expected;

    private Oracle(ClassLoader plain, ClassLoader reversible, String name) throws ReflectiveOperationException {
        this.plain = plain;
        this.name = name;
        actual = (IntConsumer) Workbench.create(reversible, name);
        expected = (IntConsumer) Workbench.create(plain, name);
    }

    /** Two objects take turns, so that a rollback which reaches the other one shows. */
    static void check(ClassLoader plain, ClassLoader reversible, String name, long seed, int operations)
            throws ReflectiveOperationException {
        Random random = new Random(seed);
        List<Oracle> pair = List.of(new Oracle(plain, reversible, name), new Oracle(plain, reversible, name));
        for (int i = 0; i < operations; i++) {
            pair.get(random.nextInt(2)).operate(random);
            for (Oracle each : pair) {
                assertThat(each.actual.toString())
                        .as("%s, seed %d, operation %d", name, seed, i)
                        .isEqualTo(each.expected.toString());
            }
        }
    }

    private void operate(Random random) throws ReflectiveOperationException {
        int choice = random.nextInt(20);
        if (choice < 10) {
            int step = random.nextInt(1000);
            steps.add(step);
            actual.accept(step);
            expected.accept(step);
        } else if (choice < 14 || marks.isEmpty()) {
            marks.add(new Mark(Checkpoint.of(actual).createCheckpoint(), steps.size()));
        } else if (choice < 17) {
            rollback(random.nextInt(marks.size()));
        } else if (choice < 18) {
            int kept = random.nextInt(marks.size());
            Checkpoint.of(actual).commit(marks.get(kept).handle());
            marks.subList(0, kept).clear();
        } else if (choice < 19) {
            long now = Checkpoint.of(actual).createCheckpoint();
            Checkpoint.of(actual).rollback(marks.get(0).handle(), false);
            Checkpoint.of(actual).rollback(now);
        } else {
            probe(random.nextInt(1000));
        }
    }

    private void rollback(int index) throws ReflectiveOperationException {
        Checkpoint.of(actual).rollback(marks.get(index).handle());
        steps.subList(marks.get(index).steps(), steps.size()).clear();
        marks.subList(index + 1, marks.size()).clear();
        expected = (IntConsumer) Workbench.create(plain, name);
        steps.forEach(expected::accept);
    }

    @SuppressWarnings("unchecked")
    private void probe(int step) {
        if (actual instanceof Consumer<?> probed) {
            Checkpoint history = Checkpoint.of(actual);
            List<Long> handles = new ArrayList<>();
            List<String> states = new ArrayList<>();
            Runnable mark = () -> {
                handles.add(history.createCheckpoint());
                states.add(actual.toString());
            };
            mark.run();
            ((Consumer<Runnable>) probed).accept(mark);
            actual.accept(step);
            ((Consumer<Runnable>) probed).accept(() -> {});
            for (int i = handles.size() - 1; i >= 0; i--) {
                history.rollback(handles.get(i));
                assertThat(actual.toString())
                        .as("%s, inside step %d", name, step)
                        .isEqualTo(states.get(i));
            }
        }
    }
}
