// outcome of the source: \[-?\d+, -?\d+, -?\d+\] \[static-state\].* reached by simulations.SetUp.RATES.* \[static-state\] a change to the static field calls .*
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Main fills a static table before each run. Events may read it, and nothing more. */
public class SetUp implements Function<Engine, Object> {
    static final List<int[]> RATES = new ArrayList<>();
    static int calls;
    static Engine chosen;
    static String outcome;

    static class Reader implements IntUnaryOperator {
        boolean writes;
        int[] rates;

        public int applyAsInt(int count) {
            rates = RATES.get(0);
            return writes ? rates[0]++ : rates[0] * count;
        }
    }

    public static void main(String[] args) {
        RATES.clear();
        RATES.add(new int[] {7});
        outcome = Circle.run(chosen, i -> new Reader()).toString();
        Reader writer = new Reader();
        writer.writes = true;
        for (IntUnaryOperator action : List.<IntUnaryOperator>of(writer, count -> calls++)) {
            try {
                Circle.run(chosen, i -> i == 0 ? action : count -> 0);
            } catch (SimulationException e) {
                outcome += " " + e.getCause().getMessage();
            }
        }
    }

    public Object apply(Engine engine) {
        return new Launcher().launch(engine);
    }

    @dev.rewind.runtime.Untracked
    static class Launcher {
        String launch(Engine engine) {
            chosen = engine;
            main(new String[0]);
            return outcome;
        }
    }
}
