// outcome: \[-?\d+, -?\d+, -?\d+\]
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** A shared object fills caches on first use, and makes objects in doing so. */
public class SharedCache implements Function<Engine, Object> {
    static class Tariff {
        private Set<Object> zones;
        private double mean;
        private boolean known;
        private Integer size;

        Set<Object> zones() {
            Set<Object> result = zones;
            if (result == null) {
                result = new HashSet<>();
                for (int i = 0; i < 3; i++) {
                    result.add(new Object());
                }
                zones = result;
            }
            return result;
        }

        synchronized double mean() {
            if (!known) {
                mean = Math.sqrt(zones().size());
                known = true;
            }
            return mean;
        }

        int size() {
            return size != null ? size : (size = zones().size());
        }
    }

    public Object apply(Engine engine) {
        Tariff tariff = new Tariff();
        return Circle.run(engine, i -> count -> (int) tariff.mean() + tariff.size() + tariff.zones().hashCode() + new Object().hashCode());
    }
}
