package programs;

import java.util.*;
import java.util.function.*;

/** Names that could hide what generated code refers to. */
public class AwkwardNames implements IntConsumer {
    static class Elements {}
    static class Checkpoint {}
    static class Writes {
        int value;
        int old;
        long id;
    }

    private double dev;
    private int java;
    private int[] Identities = new int[2];
    private final Writes value = new Writes();

    public void accept(int n) {
        enum Local { A, B }
        interface Shape { int sides(); }
        dev += n + Local.values()[n % 2].ordinal();
        java -= ((Shape) () -> 3).sides();
        int[] array = Identities;
        array[n % 2] // a comment [ in = between
                /* and another */ += n;
        (value.value) = value.old++;
        value
                .id
                ^= n;
    }

    public String toString() {
        return dev + " " + java + Arrays.toString(Identities) + value.value + value.old + " " + value.id + "\u0041";
    }
}
