package programs;

import java.util.*;
import java.util.function.*;

/** Anonymous classes with fields, over interfaces, classes and reversible collections. */
public class AnonymousState implements IntConsumer {
    abstract static class Named {
        int uses;

        Named(String... parts) {}
    }

    private final Supplier<String> diamond = new Supplier<>() {
        private int[] seen = {0};
        private String last = "";

        public String get() {
            return last = "" + seen[0]++;
        }

        public String toString() {
            return last;
        }
    };
    private final Named named = new Named("a", "b") {
        int extra;

        public String toString() {
            return extra + "/" + uses;
        }

        {
            extra = 4;
        }
    };
    private final List<Integer> counting = new ArrayList<>(4) {
        int adds;

        public boolean add(Integer value) {
            return super.add(value + adds++);
        }
    };
    private Iterator<String> repeated = repeat("x");

    static <T> Iterator<T> repeat(T value) {
        return new Iterator<T>() {
            T last;
            int count;

            public boolean hasNext() {
                return true;
            }

            public T next() {
                count++;
                return last = value;
            }

            public String toString() {
                return last + "" + count;
            }
        };
    }

    public void accept(int n) {
        var local = new Object() {
            int sum;
        };
        local.sum += n;
        named.uses += local.sum;
        diamond.get();
        counting.add(n);
        repeated = n % 9 == 0 ? repeat("y" + n) : repeated;
        repeated.next();
    }

    public String toString() {
        return diamond + " " + named + counting + repeated;
    }
}
