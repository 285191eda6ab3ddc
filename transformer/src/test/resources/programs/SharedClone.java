package programs;

import java.util.*;
import java.util.function.IntConsumer;

/** A clone method that gives back its receiver makes no copy, and ++ works on a field whose type variable is a box. */
public class SharedClone implements IntConsumer {
    interface Copyable {
        Object clone();
    }

    static class Slot<T> {
        T value;
    }

    static class Flyweight extends Slot<Integer> implements Copyable {
        public Object clone() {
            return this;
        }
    }

    private final Flyweight only = new Flyweight();
    private final Set<Object> known = new HashSet<>(Set.of(only));
    private final Slot<Long> large = new Slot<>();

    {
        only.value = 0;
        large.value = 120L;
    }

    @Override
    public void accept(int n) {
        Copyable copyable = only;
        known.add(copyable.clone());
        only.value += only.value++ % 3 + (int) (long) ++large.value;
    }

    @Override
    public String toString() {
        return only.value + " " + large.value + " " + known.size();
    }
}
