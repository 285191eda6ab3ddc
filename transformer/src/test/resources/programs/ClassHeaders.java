package programs;

import java.util.*;
import java.util.function.*;

/** Every form of header that has to take one more interface. */
public class ClassHeaders implements IntConsumer {
    static class Bounded<T extends Comparable<List<T>>>{ int x; }
    static class Spaced<T /* > */ > { int x; }
    static sealed class Sealed permits Leaf { int x; }
    static final class Leaf extends Sealed implements Cloneable { int x; }
    @Deprecated
    static abstract class Abstract extends Number { int x; }

    final Bounded<?> bounded = new Bounded<>();
    final Spaced<? super String> spaced = new Spaced<>();
    final Leaf leaf = new Leaf();

    public void accept(int n) {
        bounded.x += n;
        spaced.x--;
        leaf.x++;
        ((Sealed) leaf).x += 2;
    }

    public String toString() {
        return bounded.x + " " + spaced.x + " " + leaf.x + " " + ((Sealed) leaf).x;
    }
}
