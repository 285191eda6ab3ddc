package programs;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** Enums with bodies, sealed records, clones, patterns, and try, finally and switch around writes. */
public class SealedShapes implements IntConsumer {
    sealed interface Job permits Leaf, Fork {}

    record Leaf(long[] work, StringBuilder log) implements Job {}

    record Fork(List<Job> parts) implements Job {}

    enum Step implements BiConsumer<SealedShapes, Integer> {
        UP {
            public void accept(SealedShapes s, Integer n) {
                s.level >>>= 1;
                s.level -= n;
            }
        },
        DOWN {
            public void accept(SealedShapes s, Integer n) {
                s.mark += n;
                s.ratio /= n % 3;
            }
        }
    }

    static class Sheep implements Cloneable, AutoCloseable {
        int[][] wool = {{1}, {2, 3}};
        Deque<Integer> seen = new ArrayDeque<>();
        boolean shut;

        @Override
        public Sheep clone() {
            try {
                Sheep copy = (Sheep) super.clone();
                copy.wool = wool.clone();
                copy.seen = ((ArrayDeque<Integer>) seen).clone();
                return copy;
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        public void close() {
            shut ^= true;
        }
    }

    private byte level;
    private char mark = 'a';
    private float ratio = 1;
    private Job job = new Fork(new ArrayList<>(List.of(new Leaf(new long[2], new StringBuilder()))));
    private Sheep sheep = new Sheep(), parent = sheep;
    private final Map<Step, AtomicLong> counts = new EnumMap<>(Step.class);
    private final AtomicReference<Optional<int[]>> maybe = new AtomicReference<>(Optional.empty());
    private final Map<Boolean, List<Integer>> split = IntStream.range(0, 4).boxed().collect(Collectors.partitioningBy(i -> i > 1));
    private final Random random = new Random(3);
    private final List<Integer> deck = IntStream.range(0, 6).boxed().collect(Collectors.toCollection(LinkedList::new));
    private final double[] noise = new double[4];
    private final char[] letters = new char[3];
    private final byte[] bytes = new byte[3];

    private void visit(Job at, int n) {
        if (at instanceof Leaf leaf && leaf.work[n & 1]++ >= 0) {
            leaf.log().insert(0, n % 10).setLength(Math.min(6, leaf.log.length()));
        } else if (at instanceof Fork fork) {
            fork.parts.forEach(part -> visit(part, n));
            if (n % 11 == 0 && fork.parts.size() < 3) fork.parts().add(new Leaf(new long[2], new StringBuilder("x")));
        }
    }

    public void accept(int n) {
        Step step = Step.values()[n & 1];
        step.andThen((s, k) -> s.counts.computeIfAbsent(step, unused -> new AtomicLong()).addAndGet(k)).accept(this, n);
        visit(job, n);
        try (Sheep s = n % 4 == 0 ? sheep = (parent = sheep).clone() : sheep) {
            s.wool[1][n % 3] += switch (n % 3) {
                case 0 -> level++;
                default -> {
                    try {
                        yield 7 / (n % 2);
                    } catch (ArithmeticException e) {
                        yield mark--;
                    }
                }
            };
            s.seen.push(n % 10);
        } catch (ArrayIndexOutOfBoundsException e) {
            sheep.seen.clear();
        } finally {
            ratio = Float.isFinite(ratio) ? -ratio : 0;
        }
        maybe.updateAndGet(old -> n % 5 == 0 ? Optional.of(new int[] {n}) : old).ifPresent(cell -> cell[0]++);
        split.get(n % 2 == 0).replaceAll(v -> v + n);
        Collections.shuffle(deck, random);
        Arrays.setAll(noise, i -> i == n % 4 ? random.nextGaussian() : noise[i]);
        Arrays.sort(noise, 1, 4);
        Integer.toString(100 + n % 900).getChars(0, 3, letters, 0);
        random.nextBytes(bytes);
        level += random.ints(2, 0, 5).sum();
    }

    private static String show(Job at) {
        return at instanceof Leaf leaf
                ? Arrays.toString(leaf.work) + leaf.log
                : ((Fork) at).parts.stream().map(SealedShapes::show).collect(Collectors.joining());
    }

    public String toString() {
        return level + " " + (int) mark + ratio + show(job) + Arrays.deepToString(sheep.wool) + sheep.seen + sheep.shut
                + Arrays.deepToString(parent.wool) + parent.seen + counts + maybe.get().map(Arrays::toString) + split + deck
                + Arrays.toString(noise) + Arrays.toString(letters) + Arrays.toString(bytes);
    }
}
