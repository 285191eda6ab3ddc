package programs;

import java.util.*;
import java.util.function.*;

/** An object joins a checkpoint before its constructor has set its fields. */
public class EscapingThis implements IntConsumer {
    private Child child;

    class Child {
        final int[] early;
        int[] late = {1};

        Child() {
            child = this;
            early = new int[1];
        }
    }

    abstract class Parent {
        Parent() {
            other = this;
        }
    }

    class Sub extends Parent {
        final long[] cells = {0};
    }

    private Parent other = new Sub();

    public void accept(int n) {
        if (child == null || n % 5 == 0) {
            new Child();
            new Sub();
        }
        int[] alias = child.early;
        alias[0] += n;
        long[] cells = ((Sub) other).cells;
        cells[0]++;
    }

    public String toString() {
        return (child == null ? "" : child.early[0]) + " " + ((Sub) other).cells[0];
    }
}
