import dev.rewind.activities.*;
import dev.rewind.engine.*;

/** M/M/1 at load 0.9, as two activities and a store. The argument is the number of customers. The mean tends to 10. */
public class SingleQueue extends Site {
    final long customers;
    final Store<Double> arrivalTimes = store("line");
    final RandomStream arrivals = stream("arrivals");
    final RandomStream service = stream("service");
    final Tally systemTime = tally("system time");

    SingleQueue(long customers) {
        this.customers = customers;
        start("arrivals", this::arrive);
        start("server", this::serve);
    }

    void arrive() {
        for (long i = 0; i < customers; i++) {
            hold(arrivals.exponential(1 / 0.9));
            arrivalTimes.put(now());
        }
    }

    void serve() {
        for (long i = 0; i < customers; i++) {
            double arrived = arrivalTimes.take();
            hold(service.exponential(1));
            systemTime.add(now() - arrived);
        }
    }

    public static void main(String[] args) {
        SingleQueue queue = new SingleQueue(args.length > 0 ? Long.parseLong(args[0]) : 1_000_000);
        Simulation simulation = new Simulation(42);
        simulation.add("queue", queue);
        Result result = simulation.run(Engine.sequential());
        System.out.println("{\"customers\":" + queue.systemTime.count() + ",\"seconds\":" + result.seconds()
                + ",\"meanSystemTime\":" + queue.systemTime.mean() + "}");
    }
}
