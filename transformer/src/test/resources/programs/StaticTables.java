package programs;

import java.util.*;
import java.util.function.*;

/** Constants that the state refers to stay out of it, so two owners do not meet through them. */
public class StaticTables implements IntConsumer {
    interface Defaults {
        int[] WEIGHTS = {1, 2, 3};
    }

    enum Route {
        SHORT(1), LONG(4, 5) {
            @Override
            int first() {
                return -super.first();
            }
        };

        final int[] stops;

        Route(int... stops) {
            this.stops = stops;
        }

        int first() {
            return stops[0];
        }
    }

    private static final List<String> NAMES = new ArrayList<>();
    private static int size;

    static {
        fill();
    }

    private static void fill() {
        NAMES.add("a");
        size = NAMES.size();
    }

    private int[] weights = Defaults.WEIGHTS;
    private List<String> names = NAMES;
    private int sum;

    public void accept(int n) {
        weights = n % 2 == 0 ? Defaults.WEIGHTS.clone() : Defaults.WEIGHTS;
        if (n % 2 == 0) {
            weights[n % 3] += n;
        }
        sum += weights[n % 3] + Route.values()[n % 2].first() + names.size() + size;
    }

    public String toString() {
        return sum + Arrays.toString(weights);
    }
}
