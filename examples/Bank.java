import dev.rewind.activities.*;
import dev.rewind.engine.*;

/** A bank whose customers give up if no teller comes free within their patience. Times are in minutes. */
public class Bank extends Site {
    final Resource tellers = resource("tellers", 2);

    @Override
    protected void run() {
        while (true) {
            hold(stream("arrivals").exponential(4));
            start(() -> visit(now()));
        }
    }

    void visit(double arrived) {
        try (Claim claim = tellers.claimWithin(stream("patience").uniform(2, 10))) {
            if (claim.granted()) {
                hold(stream("service").triangular(2, 5, 12));
                histogram("time in the bank").add(now() - arrived);
            }
        }
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(42);
        simulation.add("bank", new Bank());
        simulation.run(Engine.optimistic(), 100_000);
        System.out.println(Statistics.of(simulation));
    }
}
