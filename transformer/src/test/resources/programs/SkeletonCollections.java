package programs;

import java.util.*;
import java.util.function.*;

/** Collections of one's own, on the JDK's abstract classes. */
public class SkeletonCollections implements IntConsumer {
    static class Ring extends AbstractList<Integer> {
        private Integer[] items = new Integer[0];

        public Integer get(int index) {
            return items[index];
        }

        public int size() {
            return items.length;
        }

        public Integer set(int index, Integer value) {
            return items[index] = value;
        }

        public void add(int index, Integer value) {
            modCount++;
            items = Arrays.copyOf(items, items.length + 1);
            items[index] = value;
        }

        void export(Integer[] target) {
            toArray(target);
        }

        int changes() {
            return modCount;
        }
    }

    private final Ring ring = new Ring();
    private final Integer[] copy = new Integer[400];

    public void accept(int n) {
        ring.add(n);
        Collections.sort(ring);
        ring.export(copy);
    }

    public String toString() {
        return ring + " " + ring.changes() + Arrays.hashCode(copy);
    }
}
