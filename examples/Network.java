import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.List;

/**
 * A thousand service stations along a ring road. A van queues for a pump, takes fuel, and drives on to a station nearby,
 * until its round is done. The arguments are the number of threads and the minutes to simulate.
 */
public class Network extends Site {
    static final int STATIONS = 1000;

    record Van(double began, int stopsLeft) {}

    final List<Address<Object>> stations;
    final Resource pumps = resource("pumps", 3);
    final Container tank = container("tank", 4000, 4000);
    final RandomStream arrivals = stream("arrivals");
    final RandomStream service = stream("service");
    final RandomStream roads = stream("roads");
    final Tally rounds = tally("round");

    Network(List<Address<Object>> stations) {
        this.stations = stations;
        onMessage(Van.class, this::visit);
    }

    @Override
    protected void run() {
        start("supply", this::supply);
        while (true) {
            hold(arrivals.exponential(20));
            start(() -> visit(new Van(now(), arrivals.between(5, 15))));
        }
    }

    void visit(Van van) {
        try (Claim claim = pumps.claimWithin(15)) {
            if (claim.granted()) {
                tank.take(service.uniform(20, 60));
                hold(service.triangular(2, 4, 8));
            }
        }
        if (van.stopsLeft() == 1) {
            rounds.add(now() - van.began());
        } else {
            int next = Math.floorMod(self().index() + roads.between(-10, 10), stations.size());
            send(stations.get(next), roads.uniform(10, 30), new Van(van.began(), van.stopsLeft() - 1));
        }
    }

    void supply() {
        while (true) {
            await(() -> tank.amount() < tank.capacity() / 3);
            hold(45);
            tank.put(tank.capacity() - tank.amount());
        }
    }

    public static void main(String[] args) {
        Engine engine = args.length > 0 ? Engine.optimistic(Integer.parseInt(args[0])) : Engine.optimistic();
        Simulation simulation = new Simulation(42);
        List<Address<Object>> stations = simulation.reserve("station", STATIONS);
        for (Address<Object> address : stations) {
            simulation.add(address, new Network(stations));
        }
        Result result = simulation.run(engine, args.length > 1 ? Double.parseDouble(args[1]) : 7 * 24 * 60);
        System.out.println(Statistics.of(simulation));
        System.err.println(result.summary());
    }
}
