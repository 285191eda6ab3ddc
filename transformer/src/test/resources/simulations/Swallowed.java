// outcome: .*member\[0\] failed at time 0.0: \[shared-state\].* reached by Member.action.shop.sales.\RThe events that led to it:\Rat time 0.0, member\[0\] handled 0 from outside
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** No handler holds a refusal back, and the refusal gives the path to the object. */
public class Swallowed implements Function<Engine, Object> {
    static class Shop {
        final List<Integer> sales = new ArrayList<>();
    }

    record Seller(Shop shop) implements IntUnaryOperator {
        public int applyAsInt(int count) {
            try {
                shop.sales.add(count);
            } catch (Throwable ignored) {
                return -1;
            }
            return count;
        }
    }

    public Object apply(Engine engine) {
        Shop shop = new Shop();
        return Circle.run(engine, i -> new Seller(shop));
    }
}
