import dev.rewind.activities.*;
import dev.rewind.engine.*;

/** Cars share two pumps and one tank, which a tanker fills when it runs low. Times are in seconds, amounts in litres. */
public class FuelStation extends Site {
    final Resource pumps = resource("pumps", 2);
    final Container tank = container("tank", 400, 400);

    @Override
    protected void run() {
        start("supply", this::supply);
        while (true) {
            hold(stream("arrivals").uniform(30, 300));
            start(() -> refuel(now(), stream("needs").uniform(25, 45)));
        }
    }

    void refuel(double arrived, double litres) {
        try (Claim claim = pumps.claim()) {
            tank.take(litres);
            hold(litres / 2);
        }
        tally("time at the station").add(now() - arrived);
    }

    void supply() {
        while (true) {
            await(() -> tank.amount() < tank.capacity() / 4);
            hold(300);
            tank.put(tank.capacity() - tank.amount());
            counter("tankers").increment();
        }
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(42);
        simulation.add("station", new FuelStation());
        simulation.run(Engine.optimistic(), 30 * 24 * 3600);
        System.out.println(Statistics.of(simulation));
    }
}
