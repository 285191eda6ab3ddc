package dev.rewind.benchmarks.reversible;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import java.util.List;
import java.util.random.RandomGenerator;

/** Passes messages on, under one of the loads that simulators are known to handle badly. */
public final class Relay implements LogicalProcess<Object> {
    /** What is hard about a load. */
    public enum Load {
        /** Each event carries a new immutable message. */
        RECORDS,
        /** Each event carries a mutable message, which the engine must copy. */
        MUTABLE,
        /** Each event stores a new array in the state, which then needs an entry in the table of owners. */
        NEW_ARRAYS,
        /** All delays are whole numbers, so thousands of events share each time. */
        BURSTS,
        /** A tenth of the processes get most of the events. */
        SKEWED,
        /** Delays range evenly over nine orders of magnitude. */
        SCALES,
        /** No delay is bounded below, and half the events change process. */
        NO_LOOKAHEAD
    }

    private record Note(long hops, double sent) {}

    private static final class Packet {
        long hops;
    }

    private final Load load;
    private final List<Address<Object>> all;
    private long digest;
    private long[] recent = new long[2];

    /** One of a group of relays. */
    public Relay(Load load, List<Address<Object>> all) {
        this.load = load;
        this.all = all;
    }

    /** Depends on every event handled, and on their order. */
    public long digest() {
        return digest;
    }

    @Override
    public void start(Context<Object> context) {
        for (int i = 0; i < 16; i++) {
            Object message = load == Load.RECORDS ? new Note(0, 0) : load == Load.MUTABLE ? new Packet() : load;
            context.schedule(delay(context.random()), message);
        }
    }

    @Override
    public void handle(Context<Object> context, Object message) {
        Object next = message;
        long hops = 0;
        if (message instanceof Note note) {
            hops = note.hops() + 1;
            next = new Note(hops, context.now());
        } else if (message instanceof Packet packet) {
            hops = ++packet.hops;
        }
        digest = digest * 31 + context.ticks() + hops;
        if (load == Load.NEW_ARRAYS) {
            recent = new long[] {recent[1], digest + recent[0]};
        }
        RandomGenerator random = context.random();
        int target = context.self().index();
        if (random.nextInt(load == Load.NO_LOOKAHEAD ? 2 : 4) == 0) {
            boolean hot = load == Load.SKEWED && random.nextInt(5) > 0;
            target = random.nextInt(hot ? all.size() / 10 : all.size());
        }
        context.send(all.get(target), delay(random), next);
    }

    private double delay(RandomGenerator random) {
        return switch (load) {
            case BURSTS -> 1 + random.nextInt(2);
            case SCALES -> Math.exp(Math.log(1e9) * random.nextDouble()) * 2e-8;
            case NO_LOOKAHEAD -> random.nextExponential();
            default -> 0.1 + 0.9 * random.nextExponential();
        };
    }
}
