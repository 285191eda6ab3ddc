// outcome: true
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Replications that run at once, each with one reader of a configuration, give what each gives alone. */
public class SideBySide implements Function<Engine, Object> {
    static class Configuration {
        final double[] rates = {2, 3};
        int scale = 4;
        private List<Integer> steps;

        List<Integer> steps() {
            if (steps == null) {
                steps = new ArrayList<>(List.of(scale));
            }
            return steps;
        }
    }

    static Object replicate(Engine engine, Configuration shared, int readers) {
        return Circle.run(engine, i -> i < readers ? count -> (int) shared.rates[count % 2] * shared.steps().get(0) : count -> 1);
    }

    @dev.rewind.runtime.Untracked
    static class Threads {
        static List<Object> each(IntFunction<Object> job) {
            return java.util.stream.IntStream.range(0, 60).parallel().mapToObj(job).toList();
        }
    }

    public Object apply(Engine engine) {
        Configuration shared = new Configuration();
        List<Object> alone = List.of(replicate(engine, new Configuration(), 1), replicate(engine, new Configuration(), 2));
        List<Object> together = Threads.each(i -> replicate(engine, shared, 1 + i % 2));
        return java.util.stream.IntStream.range(0, 60).allMatch(i -> together.get(i).equals(alone.get(i % 2)));
    }
}
