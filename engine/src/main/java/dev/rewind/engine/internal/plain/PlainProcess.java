package dev.rewind.engine.internal.plain;

import static dev.rewind.engine.spi.SplitMix.mix;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Ticket;
import dev.rewind.engine.spi.Alarms;
import dev.rewind.engine.spi.KernelProcess;
import dev.rewind.engine.spi.SplitMix;
import dev.rewind.engine.spi.Standin;
import dev.rewind.runtime.Untracked;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A plain Java process on the kernel. An event's order is its microstep: the number of zero delays that led to it. */
final class PlainProcess<M extends @Nullable Object> extends KernelProcess implements Context<M>, Alarms {
    /** Far more than any model needs at one time, and reached in a second or so by one that will never go on. */
    private static final long MOST_MICROSTEPS = 10_000_000;

    /** Rounding to ticks is harmless while it changes the delays by less than one part in this many. */
    private static final double HARMLESS = 1000;

    private final Directory directory;
    private final Group<M> group;
    private final LogicalProcess<M> logic;

    private @Nullable Stream stream;

    PlainProcess(Group.Member<M> address, LogicalProcess<M> logic, long seed) {
        super(address.id());
        group = address.group();
        this.logic = logic;
        directory = group.directory;
        word = mix(mix(seed) + SplitMix.STEP * (address.id() + 1));
    }

    @Override
    public String name() {
        return self().name();
    }

    @Override
    public Object state() {
        return logic;
    }

    @Override
    public void start() {
        logic.start(this);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // An Address<M> only takes an M.
    public void receive(int port, @Nullable Object payload) {
        if (port == CALLBACK_PORT) {
            ((Runnable) payload).run();
        } else {
            logic.handle(this, (M) payload);
        }
    }

    @Override
    public void fire() {}

    @Override
    public double now() {
        return ticks() / directory.ticksPerUnit;
    }

    @Override
    public Address<M> self() {
        return group.get(id() - group.first);
    }

    @Override
    public RandomGenerator random() {
        if (stream == null) {
            stream = new Stream(this);
        }
        return stream;
    }

    @Override
    public void schedule(double delay, M message) {
        sendAfter(id(), inTicks(delay), message);
    }

    @Override
    public <T extends @Nullable Object> void send(Address<T> to, double delay, T message) {
        sendAfter(directory.idOf(to), inTicks(delay), message);
    }

    @Override
    public <T extends @Nullable Object> void sendTicks(Address<T> to, long delay, T message) {
        rounding -= (double) (delay == NEVER ? 0 : delay);
        sendAfter(directory.idOf(to), delay, message);
    }

    @Override
    public <T extends @Nullable Object> Ticket sendCancellable(Address<T> to, double delay, T message) {
        int target = directory.idOf(to);
        long inTicks = inTicks(delay);
        if (inTicks == NEVER) {
            return new Sent(this, target, NEVER, 0, 0);
        }
        return new Sent(this, target, ticks() + inTicks, microstep(inTicks), sendAfter(target, inTicks, message));
    }

    @Override
    public Ticket after(double delay, Runnable action) {
        Objects.requireNonNull(action, "action");
        long due = ticksAfter(delay);
        return due == NEVER
                ? new Sent(this, id(), NEVER, 0, 0)
                : new Sent(this, id(), due, orderAt(due), set(due, action));
    }

    @Override
    public long seedFor(String name) {
        return mix(mix(group.seed + SplitMix.STEP * (id() - group.first)) ^ hash(name));
    }

    @Override
    public long ticksAfter(double delay) {
        long inTicks = inTicks(delay);
        long due = ticks() + inTicks;
        if (inTicks != NEVER && (due < 0 || due == NEVER)) {
            throw overflow();
        }
        return inTicks == NEVER ? NEVER : due;
    }

    @Override
    public double toUnits(long ticks) {
        return ticks / directory.ticksPerUnit;
    }

    @Override
    public long orderAt(long due) {
        return microstep(due - ticks());
    }

    @Override
    public long set(long due, Runnable action) {
        return pass(id(), due, orderAt(due), CALLBACK_PORT, action);
    }

    @Override
    public boolean clear(long due, long order, long number) {
        return retract(id(), due, order, number);
    }

    @Override
    public void prompt(Object message) {
        if (executor.current == id()) {
            sendAfter(id(), 0, message);
        } else {
            directory.prompt(id(), message);
        }
    }

    @Override
    public boolean cancel(Ticket ticket) {
        if (!(ticket instanceof Sent sent) || sent.sender() != this) {
            throw new IllegalArgumentException("[ticket] only the process that sent an event can cancel it");
        }
        return sent.ticks() == NEVER || retract(sent.target(), sent.ticks(), sent.microstep(), sent.number());
    }

    private long sendAfter(int target, long delay, @Nullable Object message) {
        long time = ticks() + delay;
        if (delay < 0 || time < 0 || time == NEVER) {
            return unsendable(delay);
        }
        return post(target, time, microstep(delay), 0, message);
    }

    private long unsendable(long delay) {
        if (delay == NEVER) {
            return 0;
        }
        throw delay < 0 ? badDelay(delay + " ticks") : overflow();
    }

    private long microstep(long delay) {
        if (delay > 0) {
            return 0;
        }
        if (order() >= MOST_MICROSTEPS) {
            throw new IllegalStateException(
                    "[zero-delay] " + MOST_MICROSTEPS
                            + " events in a row had no delay, so time will never advance. Give the loop a delay of a tick or more.");
        }
        return order() + 1;
    }

    private long inTicks(double delay) {
        double exact = delay * directory.ticksPerUnit;
        long rounded = Math.round(exact);
        if (!(exact >= 0) || rounded == NEVER) {
            return unusual(delay, exact);
        }
        rounding += HARMLESS * Math.abs((double) rounded - exact) - exact;
        return rounded;
    }

    /** A time that was itself rounded can make a difference of times negative, by less than a tick. */
    private long unusual(double delay, double exact) {
        if (!(exact > -1)) {
            throw badDelay(String.valueOf(delay));
        }
        if (exact > 0 && delay != Double.POSITIVE_INFINITY) {
            throw overflow();
        }
        return exact > 0 ? NEVER : 0;
    }

    private static IllegalArgumentException badDelay(String delay) {
        return new IllegalArgumentException("[delay] a delay must be 0 or more, not " + delay);
    }

    private IllegalArgumentException overflow() {
        return new IllegalArgumentException(
                "[delay] the event would be after the last time there is, " + NEVER / directory.ticksPerUnit
                        + ". Give the Simulation fewer ticks to a unit, or use infinity for never.");
    }

    /** A stream is made on first use, so another node may not have it yet. */
    static Standin<?> streamStandin() {
        return new Standin<>(
                Stream.class, stream -> List.of(stream.process), parts -> ((PlainProcess<?>) parts.get(0)).random());
    }

    /** A hash of a name that is wide enough to seed a stream. */
    static long hash(String name) {
        long hash = name.length();
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash + SplitMix.STEP) ^ name.charAt(i);
        }
        return mix(hash);
    }

    private record Sent(PlainProcess<?> sender, int target, long ticks, long microstep, long number) implements Ticket {
        @Override
        public double time() {
            return ticks == NEVER ? Double.POSITIVE_INFINITY : ticks / sender.directory.ticksPerUnit;
        }

        @Override
        public int hashCode() {
            return 31 * sender.id() + Long.hashCode(number);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Sent sent && sent.sender == sender && sent.number == number && sent.ticks == ticks;
        }

        @Override
        public String toString() {
            return "ticket for time " + time();
        }
    }

    /** SplitMix64, whose one word of state is in the kernel's record of the process, where the engine saves it with each batch. */
    @Untracked
    private static final class Stream implements RandomGenerator {
        private final PlainProcess<?> process;

        Stream(PlainProcess<?> process) {
            this.process = process;
        }

        @Override
        public long nextLong() {
            process.requireRunning();
            process.word += SplitMix.STEP;
            return mix(process.word);
        }
    }
}
