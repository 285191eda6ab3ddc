package programs;

import java.util.*;
import java.util.function.*;

/** More fields than share one stamp. */
public class ManyFields implements IntConsumer {
    int a, b, c = 2, d, e, f, g, h, i, j;
    String k = "", l;
    volatile long m;
    transient double p;

    public void accept(int n) {
        switch (n % 4) {
            case 0 -> a = i = n;
            case 1 -> j += b += c++;
            case 2 -> k = l = "" + (m += n);
            default -> p = d = e = f = g = h = n;
        }
    }

    public String toString() {
        return List.of(a, b, c, d, e, f, g, h, i, j, k, "" + l, m, p).toString();
    }
}
