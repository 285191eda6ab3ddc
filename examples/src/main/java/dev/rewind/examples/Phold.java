package dev.rewind.examples;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * PHOLD, the usual benchmark of parallel simulators: a fixed number of events hop between processes at random. Each
 * process has its own generator, so that other simulators can be given the very same events.
 */
@SuppressWarnings("NullAway") // It does not follow nullable type arguments, and the message is always null.
public final class Phold implements LogicalProcess<@Nullable Void> {
    private static final double TICKS_PER_UNIT = 1e9;

    /**
     * What to run.
     *
     * @param eventsEach the events that each process starts with
     * @param remote the chance that an event goes to a random process, not back to the same one
     * @param lookahead the least delay; the mean delay is 1
     * @param work rounds of arithmetic in each event
     */
    public record Settings(int processes, int eventsEach, double remote, double lookahead, int work) {
        /** Checks the ranges. */
        public Settings {
            if (processes < 1 || eventsEach < 0 || work < 0) {
                throw new IllegalArgumentException("processes must be 1 or more, and events and work 0 or more");
            }
            if (!(remote >= 0 && remote <= 1 && lookahead >= 0 && lookahead <= 1)) {
                throw new IllegalArgumentException("remote and lookahead must be from 0 to 1");
            }
        }
    }

    /**
     * A finished run.
     *
     * @param digest depends on every event that each process handled, and on their order
     */
    public record Run(Result result, long digest) {}

    private final Settings settings;
    private final List<Address<@Nullable Void>> all;
    private long random;
    private long word;
    private long handled;

    private Phold(Settings settings, List<Address<@Nullable Void>> all, int index) {
        this.settings = settings;
        this.all = all;
        random = mix(index + 1L);
        word = index + 1L;
    }

    /** Builds the model, and handles its events before the end time. */
    public static Run run(Settings settings, Engine engine, double end) {
        Simulation simulation = new Simulation(0, (long) TICKS_PER_UNIT);
        List<Address<@Nullable Void>> all = simulation.reserve("phold", settings.processes());
        long[] digest = {0};
        simulation
                .addAll(all, index -> new Phold(settings, all, index))
                .gather(process -> mix(process.word ^ mix(process.handled)), (part, index) -> digest[0] += part);
        Result result = simulation.run(engine, end);
        return new Run(result, digest[0]);
    }

    @Override
    public void start(Context<@Nullable Void> context) {
        for (int i = 0; i < settings.eventsEach(); i++) {
            context.sendTicks(context.self(), delay(), null);
        }
    }

    @Override
    public void handle(Context<@Nullable Void> context, @Nullable Void message) {
        handled++;
        long x = word * 31 + context.ticks();
        for (int round = settings.work(); round > 0; round--) {
            x ^= x << 13;
            x ^= x >>> 7;
            x ^= x << 17;
        }
        word = x;
        int next = uniform() < settings.remote()
                ? (int) (uniform() * all.size())
                : context.self().index();
        context.sendTicks(all.get(next), delay(), null);
    }

    private long delay() {
        double least = settings.lookahead();
        return (long) ((least - (1 - least) * Math.log(1 - uniform())) * TICKS_PER_UNIT);
    }

    /** SplitMix64. */
    private double uniform() {
        random += 0x9e3779b97f4a7c15L;
        return (double) (mix(random) >>> 11) * 0x1.0p-53;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
