import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Queues {
    /** Arrivals at rate 2.4, and three servers of rate 1. */
    static class ManyServers extends Site {
        final Resource servers = resource("servers", 3);

        @Override
        protected void run() {
            while (true) {
                hold(stream("arrivals").exponential(1 / 2.4));
                start(() -> servers.use(stream("service").exponential(1)));
            }
        }
    }

    /** Arrivals at rate 0.7, and one server whose times are gamma with shape 0.5 and mean 1. */
    static class GeneralService extends Site {
        final Store<Double> line = store("line");

        @Override
        protected void run() {
            start(() -> {
                while (true) {
                    double arrived = line.take();
                    tally("wait").add(now() - arrived);
                    hold(stream("service").gamma(0.5, 2));
                }
            });
            while (true) {
                hold(stream("arrivals").exponential(1 / 0.7));
                line.put(now());
            }
        }
    }

    /** Two classes at rates 0.3 and 0.4, with service at rate 1. The first pre-empts the second, which later resumes. */
    static class Preemptive extends Site {
        final Resource server = resource("server", 1);

        @Override
        protected void run() {
            while (true) {
                hold(stream("arrivals").exponential(1 / 0.7));
                start(() -> visit(now(), stream("class").weighted(0.3, 0.4)));
            }
        }

        void visit(double arrived, int priority) {
            for (double left = stream("service").exponential(1); left > 0; ) {
                try (Claim claim = server.preempt(priority)) {
                    hold(left);
                    left = 0;
                } catch (Interruption lost) {
                    left = lost.remaining();
                }
            }
            tally("class " + priority).add(now() - arrived);
        }
    }

    /** One of four stations in a ring. Customers come to the first at rate 0.3, and go on with probability 0.75, after 0.5. */
    static class Station extends Site {
        final Resource server = resource("server", 1);
        final Address<Object> next;

        Station(Address<Object> next) {
            this.next = next;
            onMessage(Double.class, this::visit);
        }

        @Override
        protected void run() {
            while (self().index() == 0) {
                hold(stream("arrivals").exponential(1 / 0.3));
                start(() -> visit(now()));
            }
        }

        void visit(double entered) {
            level("at " + self().index()).add(1);
            server.use(stream("service").exponential(1));
            level("at " + self().index()).add(-1);
            if (stream("route").chance(0.75)) {
                send(next, 0.5, entered);
            } else {
                histogram("stay").add(now() - entered);
            }
        }
    }

    static class Jackson implements Consumer<Simulation> {
        @Override
        public void accept(Simulation simulation) {
            List<Address<Object>> ring = simulation.reserve("station", 4);
            for (int i = 0; i < 4; i++) {
                simulation.add(ring.get(i), new Station(ring.get((i + 1) % 4)));
            }
        }
    }

    /** A process in the style of events: a lamp that is on for 1 of every 4. */
    static class Lamp implements LogicalProcess<Boolean>, Measured {
        Statistics statistics;
        RandomStream dice;

        @Override
        public void start(Context<Boolean> context) {
            statistics = new Statistics(context);
            dice = new RandomStream(context.seedFor("dice"));
            context.schedule(0, true);
        }

        @Override
        public void handle(Context<Boolean> context, Boolean on) {
            statistics.level("on").set(on ? 1 : 0);
            statistics.tally("dice").add(dice.between(1, 6));
            context.schedule(on ? 1 : 3, !on);
        }

        @Override
        public Statistics statistics() {
            return statistics;
        }
    }
}
