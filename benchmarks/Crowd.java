import dev.rewind.activities.*;
import dev.rewind.engine.*;

/** A million activities that are all suspended at once, at a thousand sites. Half of them hold, and half queue. */
public class Crowd extends Site {
    final Resource desk = resource("desk", 10);

    @Override
    protected void run() {
        for (int i = 0; i < 1000; i++) {
            boolean queues = i % 2 == 0;
            start(() -> visit(queues, now()));
        }
    }

    void visit(boolean queues, double arrived) {
        if (queues) {
            try (Claim claim = desk.claimWithin(20)) {
                hold(claim.granted() ? 15 : 0);
            }
        } else {
            hold(10 + stream("stays").exponential(5));
        }
        tally("stay").add(now() - arrived);
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(1);
        for (int i = 0; i < 1000; i++) {
            simulation.add("site", new Crowd());
        }
        String summary = simulation.run(Engine.optimistic()).summary();
        System.out.println(Statistics.of(simulation).tally("stay").count() + " activities; " + summary);
    }
}
