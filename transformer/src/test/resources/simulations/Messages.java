// outcome of the source: \[\[c, b, a\] 1, \[2, 4\], 3 true, 30000, 9000, disk full 2 true Optional\[7\], \[1, 2\] true \{k=\[5\]\}, 3, true\]
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Each kind of message arrives as it was sent, whatever its sender does to it afterwards. */
public class Messages implements Function<Engine, Object> {
    record Reversed(List<String> stops, int[] made) {
        Reversed {
            stops = new ArrayList<>(stops);
            Collections.reverse(stops);
            made[0]++;
        }
    }

    record Doubled(int[] values) {
        Doubled(int[] values) {
            this.values = Arrays.stream(values).map(value -> 2 * value).toArray();
        }

        Doubled() {
            this(new int[] {1, 2});
        }
    }

    record Order(List<Line> lines) {}

    record Line(Order order, int count) {}

    record Link(Link next, int[] last) {}

    /** Records, plain objects and immutable lists in turn, closed into a circle. */
    record Even(List<Odd> next) {}

    static class Odd {
        Even next;
    }

    static class Failure extends Exception {
        int attempts;
        Optional<Integer> code = Optional.of(7);

        Failure(String text, Throwable cause) {
            super(text, cause);
        }
    }

    record Views(List<Integer> all, List<Integer> shown, Map<String, List<Integer>> index) {}

    static class Job {
        int due;
    }

    static class Batch {
        final Set<Job> jobs = new HashSet<>();
        Job first;
    }

    static class Desk implements LogicalProcess<Object> {
        final List<String> seen = new ArrayList<>();
        final Set<Integer> hashes = new HashSet<>();

        public void start(Context<Object> context) {
            Reversed reversed = new Reversed(List.of("a", "b", "c"), new int[1]);
            context.schedule(1, reversed);
            reversed.stops().clear();
            context.schedule(2, new Doubled());

            Order order = new Order(new ArrayList<>());
            order.lines().add(new Line(order, 3));
            context.schedule(3, order);

            Link chain = new Link(null, new int[1]);
            for (int i = 1; i < 30_000; i++) {
                chain = new Link(chain, null);
            }
            context.schedule(4, chain);

            Odd first = new Odd();
            Odd odd = first;
            for (int i = 1; i < 9000; i++) {
                Odd before = new Odd();
                before.next = new Even(List.of(odd));
                odd = before;
            }
            first.next = new Even(List.of(odd));
            context.schedule(5, first.next);
            first.next = null;

            Failure failure = new Failure("disk full", new IllegalStateException("no room"));
            failure.attempts = 2;
            context.schedule(6, failure);
            failure.attempts = 3;

            List<Integer> all = new ArrayList<>(List.of(1, 2));
            Map<String, List<Integer>> index = new HashMap<>(Map.of("k", new ArrayList<>(List.of(5))));
            context.schedule(7, new Views(all, Collections.unmodifiableList(all), Collections.unmodifiableMap(index)));
            all.clear();
            index.get("k").clear();

            Job template = new Job();
            for (int i = 0; i < 3; i++) {
                context.schedule(9, template);
            }
            Batch batch = new Batch();
            batch.jobs.add(batch.first = template);
            context.schedule(10, batch);
        }

        public void handle(Context<Object> context, Object message) {
            if (message instanceof Reversed reversed) {
                seen.add(reversed.stops() + " " + reversed.made()[0]);
            } else if (message instanceof Doubled doubled) {
                seen.add(Arrays.toString(doubled.values()));
            } else if (message instanceof Order order) {
                seen.add(order.lines().get(0).count() + " " + (order.lines().get(0).order() == order));
            } else if (message instanceof Link chain) {
                int length = 0;
                for (Link link = chain; link != null; link = link.next()) {
                    length++;
                }
                seen.add("" + length);
            } else if (message instanceof Even circle) {
                int length = 1;
                for (Even even = circle.next().get(0).next; even != circle; even = even.next().get(0).next) {
                    length++;
                }
                seen.add("" + length);
            } else if (message instanceof Failure failure) {
                boolean caused = failure.getCause().getMessage().equals("no room");
                seen.add(failure.getMessage() + " " + failure.attempts + " " + caused + " " + failure.code);
            } else if (message instanceof Views views) {
                String before = views.shown().toString();
                views.all().add(3);
                seen.add(before + " " + views.shown().contains(3) + " " + views.index());
            } else if (message instanceof Job job) {
                hashes.add(job.hashCode());
            } else if (message instanceof Batch batch) {
                seen.add("" + hashes.size());
                seen.add("" + batch.jobs.contains(batch.first));
            }
        }
    }

    public Object apply(Engine engine) {
        Simulation simulation = new Simulation(1);
        Desk desk = new Desk();
        simulation.add("desk", desk);
        simulation.add("other", new LogicalProcess<Object>() {
            public void handle(Context<Object> context, Object message) {}
        });
        simulation.run(engine);
        return desk.seen;
    }
}
