package dev.rewind.benchmarks;

import dev.rewind.engine.internal.queue.EventQueue;
import dev.rewind.engine.internal.queue.Events;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hold operation, which takes the first event and adds a later one: on our queue, and on the JDK's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class QueueBenchmark {
    private record Event(long time, long route, long serial) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return time != other.time
                    ? Long.compare(time, other.time)
                    : route != other.route ? Long.compare(route, other.route) : Long.compare(serial, other.serial);
        }
    }

    @Param({"1000", "1000000"})
    int size;

    @Param({"exponential", "equal", "scales"})
    String delays = "";

    private final long[] drawn = new long[1 << 16];
    private final Events events = new Events();
    private final EventQueue queue = new EventQueue(events);
    private final Queue<Event> jdk = new PriorityQueue<>();
    private long counter;

    @Setup
    public void setUp() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < drawn.length; i++) {
            drawn[i] = switch (delays) {
                case "exponential" -> (long) (1e9 * random.nextExponential());
                case "equal" -> 1_000_000_000L * random.nextInt(1, 3);
                default -> (long) Math.exp(Math.log(1e10) * random.nextDouble());
            };
        }
        for (int i = 0; i < size; i++) {
            long start = delays.equals("equal") ? 0 : random.nextLong(1_000_000_000L);
            add(start);
            addToJdk(start);
        }
    }

    @Benchmark
    public long hold() {
        int slot = queue.first();
        long now = events.time(slot);
        queue.removeFirst(now);
        events.remove(slot);
        add(now);
        return now;
    }

    @Benchmark
    public long holdOnPriorityQueue() {
        long now = jdk.remove().time();
        addToJdk(now);
        return now;
    }

    private void add(long now) {
        long time = now + nextDelay();
        queue.add(events.add(time, 0, route(), Events.serial(counter, 0, 0), null), time);
    }

    private void addToJdk(long now) {
        jdk.add(new Event(now + nextDelay(), route(), counter));
    }

    private long nextDelay() {
        return drawn[(int) ++counter & (drawn.length - 1)];
    }

    private long route() {
        return Events.route((int) ((counter * 0x9e3779b97f4a7c15L) >>> 54), 0, counter);
    }
}
