package dev.rewind.engine;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.barrier.Elements;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * A model drawn from a seed: a random graph, lookahead of every kind, zero and equal delays, mutable payloads in several wrappings, a shared table, cancelled events, callbacks, nested
 * checkpoints, output, and perhaps a stop or an exception. What a process does depends on all that it has seen.
 */
final class RandomModel {
    private static final int HASH = 0;
    private static final int COUNT = 1;
    private static final int HANDLE = 2;

    /** How the least delay between two processes goes. */
    enum Kind {
        NONE,
        CONSTANT,
        SHRINKING,
        /** Constant, but for one short delay late in the run. */
        RARELY_SHORT
    }

    private record Habits(
            Kind lookahead,
            int leastDelay,
            int longestDelay,
            int zeroPercent,
            int budget,
            int stopAt,
            int failAt,
            boolean nested) {}

    /** A link of a chain. The table is frozen, so it is not copied. */
    private record Parcel(Object contents, long[] table) {}

    /** The observer changes the number, as it may. */
    private record Line(String text, long[] number) {}

    /** It is scheduled twice, and the second time finds what the first left in an array that nothing else holds. */
    private record Callback(Memory memory, long[] own) implements Runnable {
        @Override
        public void run() {
            memory.mix(HASH, own[0]);
            Elements.store(own, 0, own[0] * 31 + memory.get(HASH));
        }
    }

    private record Part(
            Habits habits,
            List<Address<Object>> peers,
            Address<Line> output,
            long[] table,
            Memory memory,
            Memory scratch,
            Checkpoint checkpoint,
            Ticket[] tickets)
            implements LogicalProcess<Object> {
        @Override
        public void start(Context<Object> context) {
            context.sendTicks(context.self(), delay(context.random()), new long[] {1});
            context.sendTicks(peer(context.random()), lookahead(context) + delay(context.random()), null);
        }

        @Override
        public void handle(Context<Object> context, Object wrapped) {
            long[] message = unwrap(wrapped);
            RandomGenerator random = context.random();
            memory.mix(HASH, context.ticks() + Ambient.nextHash());
            if (message != null) {
                Elements.store(message, 0, message[0] * 31 + memory.get(HASH));
                memory.mix(
                        HASH,
                        message[0] + (wrapped instanceof Parcel parcel && parcel.table() == table ? table[1] : 0));
            }
            if (habits.nested() && checkpoint != null) {
                backtrack(random);
            }
            long count = memory.add(COUNT, 1);
            long fate = Math.floorMod(memory.get(HASH) >> 8, 1000);
            if (fate < 100) {
                context.sendTicks(
                        output,
                        lookahead(context) + fate % 2,
                        new Line(context.self() + " " + context.ticks(), new long[] {memory.get(HASH)}));
            }
            if (count > 5 && fate == habits.stopAt()) {
                context.stop();
            }
            for (int i = count > habits.budget() ? 0 : fate % 7 == 0 ? 2 : 1; i > 0; i--) {
                Address<Object> to = fate % 4 == 1 ? context.self() : peer(random);
                long least = to.equals(context.self()) ? 0 : lookahead(context);
                context.sendTicks(
                        to, least + delay(random), fate % 3 == 0 ? null : wrap(orNew(message), random.nextInt(8)));
            }
            if (count > 5 && fate == habits.failAt()) {
                throw new ArithmeticException("fate " + memory.get(HASH));
            }
            int slot = (int) (fate % tickets.length);
            if (tickets[slot] != null && fate % 5 < 3) {
                memory.mix(HASH, context.cancel(tickets[slot]) ? 1 : 2);
            } else if (fate % 5 == 4 && count <= habits.budget()) {
                Elements.store(
                        tickets,
                        slot,
                        context.sendCancellable(peer(random), lookahead(context) + 8.0 * delay(random), message));
            } else if (fate % 10 == 3 && count <= habits.budget()) {
                Runnable callback = new Callback(memory, orNew(message));
                context.after(delay(random), callback);
                Elements.store(tickets, slot, context.after(4.0 * delay(random), callback));
            }
        }

        private void backtrack(RandomGenerator random) {
            checkpoint.addObject(scratch.cells());
            scratch.mix(random.nextInt(3), memory.get(HASH));
            long handle = memory.get(HANDLE);
            int choice = random.nextInt(6);
            if (handle == 0 || choice == 0) {
                memory.add(HANDLE, checkpoint.createCheckpoint() - handle);
            } else if (choice == 1) {
                checkpoint.createCheckpoint();
            } else if (choice == 2) {
                checkpoint.rollback(handle, random.nextBoolean());
            } else if (choice == 3) {
                checkpoint.commit(handle);
            }
            memory.mix(HASH, Arrays.hashCode(scratch.cells()) + checkpoint.getTimestamp());
        }

        private Object wrap(long[] message, int how) {
            return switch (how) {
                case 0 -> new Parcel(new Parcel(message, table), table);
                case 1 -> List.of(new Parcel(message, null));
                case 2 -> {
                    Object[] circle = {message, null};
                    circle[1] = new Object[] {circle};
                    yield circle;
                }
                default -> message;
            };
        }

        private static long[] unwrap(Object wrapped) {
            if (wrapped instanceof Object[] circle) {
                return (long[]) ((Object[]) ((Object[]) circle[1])[0])[0];
            }
            return wrapped instanceof Parcel parcel
                    ? unwrap(parcel.contents())
                    : wrapped instanceof List<?> list ? unwrap(list.get(0)) : (long[]) wrapped;
        }

        private static long[] orNew(long[] message) {
            return message == null ? new long[] {7} : message;
        }

        private Address<Object> peer(RandomGenerator random) {
            return peers.get(random.nextInt(peers.size()));
        }

        private long lookahead(Context<Object> context) {
            long count = memory.get(COUNT);
            return switch (habits.lookahead()) {
                case NONE -> 0;
                case CONSTANT -> habits.leastDelay();
                case SHRINKING -> habits.leastDelay() * Math.max(0, habits.budget() - count) / habits.budget();
                case RARELY_SHORT ->
                    context.self().index() == 0 && count == habits.budget() - 2 ? 0 : habits.leastDelay();
            };
        }

        private long delay(RandomGenerator random) {
            return random.nextInt(100) < habits.zeroPercent() ? 0 : 1 + random.nextInt(habits.longestDelay());
        }
    }

    final Simulation simulation;
    private final List<Part> parts = new ArrayList<>();
    final List<String> output = new ArrayList<>();
    private final double endTime;
    long rolledBack;

    /** Is told how many lines have been printed, before each. */
    IntConsumer beforeLine = lines -> {};

    RandomModel(long seed) {
        this(seed, true);
    }

    /** Without checkpoints, no process has one. */
    RandomModel(long seed, boolean checkpoints) {
        Random random = new Random(seed);
        simulation = new Simulation(seed, 1);
        int longestDelay = new int[] {1, 3, 50, 1_000_000}[random.nextInt(4)];
        Habits habits = new Habits(
                Kind.values()[random.nextInt(4)],
                1 + random.nextInt(3 * longestDelay),
                longestDelay,
                new int[] {0, 10, 60}[random.nextInt(3)],
                10 + random.nextInt(120),
                random.nextInt(4) == 0 ? random.nextInt(1000) : -1,
                random.nextInt(4) == 0 ? random.nextInt(1000) : -1,
                random.nextBoolean() && checkpoints);
        endTime = random.nextBoolean()
                ? Double.POSITIVE_INFINITY
                : (habits.leastDelay() + longestDelay) * random.nextInt(40);
        List<Address<Object>> all = simulation.reserve("part", 2 + random.nextInt(random.nextInt(16) == 0 ? 100 : 14));
        long[] table = random.longs(2).toArray();
        Address<Line> printer = simulation.observe("printer", line -> {
            beforeLine.accept(output.size());
            output.add(line.text() + " " + Elements.store(line.number(), 0, line.number()[0] + 1));
        });
        for (Address<Object> address : all) {
            List<Address<Object>> peers = random.ints(1 + random.nextInt(4), 0, all.size())
                    .mapToObj(all::get)
                    .toList();
            Part part = new Part(
                    habits,
                    peers,
                    printer,
                    table,
                    new Memory(3),
                    new Memory(3),
                    checkpoints && address.index() % 2 == 0 ? new Checkpoint() : null,
                    new Ticket[2]);
            parts.add(part);
            simulation.add(address, part);
        }
    }

    Result runLeg(Engine engine, int leg, int legs) {
        return simulation.run(engine, leg == legs ? endTime : Math.min(endTime, 4 * leg));
    }

    /** Runs the first of two legs. Returns false if that fails. */
    boolean warmUp(Engine engine) {
        try {
            runLeg(engine, 1, 2);
            return true;
        } catch (SimulationException failure) {
            return false;
        }
    }

    /** What can be seen of the rest of the run after a change: none, one of state, or that and an event from outside. */
    List<String> branch(int change, Engine engine) {
        output.clear();
        parts.get(0).memory().add(HASH, change);
        if (change > 1) {
            simulation.send(parts.get(0).peers().get(0), 5, new long[] {change});
        }
        return observe(engine);
    }

    /** Everything that can be seen of a run in one or more legs, the last of which goes to the model's end time. */
    List<String> observe(Engine... legs) {
        List<String> seen = new ArrayList<>();
        try {
            for (int leg = 1; leg <= legs.length; leg++) {
                Result result = runLeg(legs[leg - 1], leg, legs.length);
                rolledBack += result.rolledBackEvents();
                seen.add(result.stopReason() + " at " + result.time() + " after " + result.committedEvents());
            }
        } catch (SimulationException failure) {
            seen.add(failure.getMessage());
        }
        parts.forEach(part -> seen.add(Arrays.toString(part.memory().cells())
                + Arrays.toString(part.scratch().cells())));
        seen.addAll(output);
        return seen;
    }
}
