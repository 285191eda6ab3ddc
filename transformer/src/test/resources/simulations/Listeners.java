// outcome: \[-?\d+, -?\d+, -?\d+\]
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Lambdas and arrays in a concurrent set come in one order, and a shared map that has the key is only read. */
public class Listeners implements Function<Engine, Object> {
    public Object apply(Engine engine) {
        Map<String, Integer> prices = new java.util.concurrent.ConcurrentHashMap<>(Map.of("fuel", 2));
        return Circle.run(engine, i -> {
            Set<IntSupplier> listeners = java.util.concurrent.ConcurrentHashMap.newKeySet();
            return count -> {
                listeners.add(() -> count);
                listeners.removeIf(listener -> listener.getAsInt() == count - 9);
                int digest = prices.computeIfAbsent("fuel", String::length) + new int[0].hashCode();
                for (IntSupplier listener : listeners) {
                    digest = 31 * digest + listener.getAsInt();
                }
                return digest;
            };
        });
    }
}
