package programs;

import java.util.*;
import java.util.function.*;

/** Writes and classes in initializers, constructor calls, interfaces and lambdas. */
public class UnusualPlaces implements IntConsumer {
    interface Counted {
        int[] cells();

        default int bump() {
            return cells()[cells().length - 1]++;
        }
    }

    static class Holder<T extends Number & Comparable<T>> {
        final IntSupplier source;
        T best;
        T[] all;

        Holder(IntSupplier source) {
            this.source = source;
        }

        Holder(int[] cells) {
            this(new IntSupplier() {
                int calls = cells[0]++;

                public int getAsInt() {
                    return calls += cells[cells.length - 1]--;
                }
            });
        }

        <U extends T> Holder(U first, int[] cells) {
            this(new Function<T, IntSupplier>() {
                T last = first;

                public IntSupplier apply(T next) {
                    return () -> (last = last.compareTo(next) < 0 ? next : last).intValue() + cells[0]++;
                }
            }.apply(first));
        }

        @SafeVarargs
        final void offer(T... values) {
            all = values;
            best = all[0] = best == null || best.compareTo(values[0]) < 0 ? values[0] : best;
        }
    }

    class Child extends Holder<Integer> {
        Child() {
            super(() -> self().count -= cells[next() & 1] += 2);
        }

        Child(int unused) {
            super(new int[] {self().count += 3, cells[next() & 1]++});
        }
    }

    class Outer {
        int depth;

        class Inner {
            int go() {
                return depth += count++;
            }
        }
    }

    static class Failure extends Exception {
        int retries;
    }

    record Window(int[] slots) implements Counted {
        Window {
            slots[0] += 1;
        }

        public int[] cells() {
            return slots;
        }
    }

    private int count;
    private final int[] cells = {1, 2};
    private int early = cells[next() & 1]++ + (self().count += 2);
    private final IntSupplier lazy = () -> cells[next() & 1] *= - -count;
    private Holder<Integer> holder = new Child();
    private final Outer.Inner inner = new Outer().new Inner() {
        int calls;

        int go() {
            return super.go() + calls++;
        }
    };
    private final Failure failure = new Failure();
    private Object text = "";
    private Character letter = 65;
    private final Short[] shorts = {1};
    private final Runnable[] tasks = new Runnable[1];
    private final Object[] wrong = new String[1];

    private UnusualPlaces self() {
        return this;
    }

    private int next() {
        return count++;
    }

    public void accept(int n) {
        holder = n % 5 == 0 ? new Child(n) : n % 5 == 1 ? new Holder<>(cells) : n % 5 == 2 ? new Holder<Integer>(n, cells) : holder;
        holder.offer(n, 1);
        early = holder.source.getAsInt() + lazy.getAsInt() + inner.go() + new Window(cells).bump();
        tasks[0] = n % 2 == 0 ? () -> failure.retries++ : this::next;
        tasks[0].run();
        text = n % 4 == 0 ? "" : text;
        text += "." + n;
        letter = 66;
        shorts[0] = 2;
        self().shorts[next() & 0]++;
        assert (count += 0) != 1 || true;
        done:
        for (int i = 0; ; cells[i++ & 1]--) {
            if (i > 2) break done;
        }
        try {
            wrong[n % 2] = n % 3 == 0 ? "s" : n;
        } catch (ArrayStoreException | IndexOutOfBoundsException e) {
            text += e.getClass().getSimpleName().substring(5, 7);
        }
    }

    public String toString() {
        return count + Arrays.toString(cells) + early + " " + holder.best + Arrays.toString(holder.all) + failure.retries
                + text + letter + shorts[0] + wrong[0];
    }
}
