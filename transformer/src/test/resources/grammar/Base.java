package generated;

import dev.rewind.runtime.Untracked;
import java.time.temporal.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** What every generated program inherits, and the types that it may use. */
public abstract class Base implements IntConsumer, Consumer<Runnable>, Stepper {
    enum Colour { RED, GREEN, BLUE }

    record Pair(int[] cells, Node node) {}

    static class Box<T> {
        T value;

        Box(T value) {
            this.value = value;
        }
    }

    static class Node implements Cloneable {
        int i;
        long l;
        byte b;
        Integer boxed = 1;
        int[] cells = {1, 2, 3, 4};
        Node next;

        Node copy() {
            try {
                return (Node) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }

        String show(int depth) {
            return i + "," + l + "," + b + "," + boxed + Arrays.toString(cells)
                    + (next == null || depth == 0 ? "" : next.show(depth - 1));
        }

        @Override
        public String toString() {
            return show(3);
        }
    }

    static class Jam extends RuntimeException {
        int retries;

        @Override
        public String toString() {
            return "jam " + retries + " " + getSuppressed().length + (getCause() != null);
        }
    }

    interface Copyable {
        Object clone();
    }

    static class Gauge implements Copyable {
        static final AtomicIntegerFieldUpdater<Gauge> LEVEL = AtomicIntegerFieldUpdater.newUpdater(Gauge.class, "level");
        static final AtomicReferenceFieldUpdater<Gauge, Node> LATEST =
                AtomicReferenceFieldUpdater.newUpdater(Gauge.class, Node.class, "latest");

        volatile int level;
        volatile Node latest = new Node();

        @Override
        public Object clone() {
            return this;
        }

        @Override
        public String toString() {
            return level + " " + latest;
        }
    }

    static class Backlog implements TemporalAmount {
        long seconds;

        public long get(TemporalUnit unit) {
            return seconds;
        }

        public List<TemporalUnit> getUnits() {
            return List.of(ChronoUnit.SECONDS);
        }

        public Temporal addTo(Temporal time) {
            return time.plus(seconds, ChronoUnit.SECONDS);
        }

        public Temporal subtractFrom(Temporal time) {
            return time.minus(seconds, ChronoUnit.SECONDS);
        }

        @Override
        public String toString() {
            return seconds + " s";
        }
    }

    record Clash(int value) {
        @Override
        public int hashCode() {
            return 1;
        }
    }

    static class Stock extends TreeMap<Integer, Integer> {
        int asked;

        @Override
        public Integer get(Object item) {
            asked++;
            return super.get(item);
        }
    }

    static final class Tariff {
        private int[] table;
        private int hash;

        int[] table() {
            if (table == null) {
                table = new int[] {2, 3, 5, 7};
            }
            return table;
        }

        @Override
        public int hashCode() {
            return hash != 0 ? hash : (hash = table()[3]);
        }
    }

    static final Tariff TARIFF = new Tariff();

    class Inner {
        int own;

        int add(int amount) {
            return calls += own += amount;
        }
    }

    @Untracked
    private Runnable probe = () -> {};

    protected int i;
    protected int calls;
    protected String failure = "";
    protected Node node = new Node();
    protected int[] cells = new int[4];

    @Override
    public void accept(Runnable action) {
        probe = action;
    }

    @Override
    public int[] cells() {
        calls++;
        return cells;
    }

    int probe(int value) {
        probe.run();
        return value;
    }

    Node node() {
        calls++;
        return node;
    }

    /** Changes what the expression around it is working on. */
    int disturb(int value) {
        i += 7;
        node.i -= value;
        cells = value % 2 == 0 ? node.cells : cells.clone();
        return value;
    }

    static int scale(int by, int... values) {
        return values[values.length - 1] *= by;
    }

    static <T> T same(T value) {
        return value;
    }

    @Override
    public String toString() {
        return i + " " + calls + " " + failure + " " + node + Arrays.toString(cells) + (cells == node.cells);
    }
}

interface Stepper {
    int[] cells();

    default int advance(int by) {
        return cells()[by & 3] += by;
    }
}
