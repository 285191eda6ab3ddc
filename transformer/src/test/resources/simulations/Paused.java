// outcome: \[1 true, 1 true, 1 true\]
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** A message from outside keeps its shared parts and not its later changes, however the run is paused or repeated. */
public class Paused implements Function<Engine, Object> {
    static class Depot {
        int stock;
    }

    static class Order {
        int size = 1;
        Depot from;
    }

    static class Clerk implements LogicalProcess<Order> {
        Depot depot;
        String seen;

        public void handle(Context<Order> context, Order order) {
            if (order == null) {
                depot = null;
            } else if (context.now() < 6) {
                context.schedule(1, order);
            } else {
                seen = order.size + " " + (order.from == depot);
            }
        }
    }

    static String once(Engine engine, boolean pause, boolean repeat) {
        Clerk early = new Clerk();
        Clerk late = new Clerk();
        Order order = new Order();
        order.from = early.depot = late.depot = new Depot();
        Simulation simulation = new Simulation(1);
        simulation.send(simulation.add("late", late), 5, order);
        simulation.send(simulation.add("early", early), 0, null);
        order.size = 2;
        if (repeat) {
            Savepoint start = simulation.checkpoint();
            simulation.run(engine, 10);
            simulation.rollback(start);
        }
        if (pause) {
            simulation.run(engine, 3);
        }
        simulation.run(engine, 10);
        return order.size == 2 ? late.seen : "the sender's order was changed";
    }

    public Object apply(Engine engine) {
        return List.of(once(engine, false, false), once(engine, true, false), once(engine, true, true));
    }
}
