// outcome: .*\[static-state\].* reached by simulations.StaticAlias.TABLES\[\].\RThe events that led to it:\Rat time 0.0, member\[0\] handled 0 from outside
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** A write to a static array that the build cannot see is refused with the name of the field. */
public class StaticAlias implements Function<Engine, Object> {
    static final int[][] TABLES = {{1}};

    static class Writer implements IntUnaryOperator {
        int[] row = TABLES[0];

        public int applyAsInt(int count) {
            return row[0]++;
        }
    }

    public Object apply(Engine engine) {
        return Circle.run(engine, i -> new Writer());
    }
}
