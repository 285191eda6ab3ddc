package dev.rewind.activities;

import dev.rewind.activities.internal.Scheduler;
import dev.rewind.activities.spi.MayBlock;
import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Ticket;
import dev.rewind.engine.spi.MayDeadlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place where activities run and share state: a bank, a workshop, a junction. Extend it, tell its story in {@link
 * #run}, and add it to a {@code Simulation}. A site is one logical process, so sites run in parallel, and an entity
 * moves from one to another in a message.
 *
 * <p>Its methods that block may be called from any depth of an activity's own code, in classes that Rewind has built.
 * Each throws an {@link Interruption} if the activity is interrupted.
 */
public abstract class Site implements LogicalProcess<Object>, Measured, MayDeadlock {
    private record Route<T>(Class<T> type, Activity.Handler<? super T> handler) {
        Activity.Body bodyFor(Object message) {
            return new Arrival<>(handler, type.cast(message));
        }
    }

    private record Arrival<T>(Activity.Handler<? super T> handler, T message) implements Activity.Body {
        @Override
        public void run() {
            handler.run(message);
        }
    }

    private final Scheduler scheduler = new Scheduler();
    private final Statistics statistics = new Statistics();
    private final Map<String, RandomStream> streams = new HashMap<>();
    private final List<Route<?>> routes = new ArrayList<>();
    private @Nullable Store<Object> mailbox;

    /** A site whose first activity is {@link #run}. */
    @SuppressWarnings("this-escape") // The activity begins with the simulation.
    protected Site() {
        scheduler.start("run", this::run);
    }

    /** The site's first activity, which begins at time 0. By default it does nothing. */
    @MayBlock
    protected void run() {}

    /** The present time. Between runs it is the time that the last one reached. */
    public final double now() {
        return scheduler.isAttached() ? scheduler.context().now() : 0;
    }

    /** The site's address. */
    public final Address<Object> self() {
        return scheduler.context().self();
    }

    /** Starts an activity. It begins at the present time, after those that are ready to run have blocked. */
    public final Activity start(Activity.Body body) {
        return scheduler.start(null, body);
    }

    /** Starts an activity with a name, by which a report of a deadlock calls it. */
    public final Activity start(String name, Activity.Body body) {
        return scheduler.start(name, body);
    }

    /** The activity that is running. */
    public final Activity activity() {
        return scheduler.current();
    }

    /** Blocks for a time. Infinity means until an interrupt. */
    public final void hold(double duration) {
        scheduler.await(null, null, duration);
    }

    /**
     * Blocks until a condition holds. It is tested now, and then whenever an activity of this site has blocked or ended,
     * or a callback has run. So it should only read the site's state, and not the time.
     */
    public final void await(BooleanSupplier condition) {
        scheduler.awaitCondition(condition, Double.POSITIVE_INFINITY);
    }

    /** Blocks until a condition holds, or for a time. Returns whether it holds. */
    public final boolean awaitWithin(double limit, BooleanSupplier condition) {
        return scheduler.awaitCondition(condition, limit);
    }

    /** Sends a message, which arrives after a delay. A mutable one is copied now. */
    public final <T> void send(Address<T> to, double delay, T message) {
        scheduler.context().send(to, delay, message);
    }

    /** Blocks until there is a message of a type, and takes the oldest such. Messages wait until they are taken. */
    public final <T> T receive(Class<T> type) {
        return type.cast(mailbox().take(type::isInstance));
    }

    /** As {@link #receive}, but gives up after a time. */
    public final <T> Optional<T> receiveWithin(double limit, Class<T> type) {
        return mailbox().takeWithin(limit, type::isInstance).map(type::cast);
    }

    /** From now on, starts an activity for each message of a type that arrives, in place of keeping it for {@link #receive}. */
    public final <T> void onMessage(Class<T> type, Activity.Handler<? super T> handler) {
        routes.add(new Route<>(type, handler));
    }

    /** Runs an action after a delay. It is no activity, and cannot block. */
    public final Ticket after(double delay, Runnable action) {
        Objects.requireNonNull(action, "action");
        return scheduler.context().after(delay, () -> {
            scheduler.begin();
            action.run();
            scheduler.runFrom(null);
        });
    }

    /** Cancels what {@link #after} has scheduled. Returns false if it is too late. */
    public final boolean cancel(Ticket ticket) {
        return scheduler.context().cancel(ticket);
    }

    /** Ends the run, once the activities that can go on at this moment have blocked. */
    public final void stop() {
        scheduler.context().stop();
    }

    /** Makes a resource with a number of servers. */
    public final Resource resource(String name, int capacity) {
        return new Resource(scheduler, statistics, name, capacity);
    }

    /** Makes a container of an amount, such as fuel. The capacity may be infinite. */
    public final Container container(String name, double capacity, double initial) {
        return new Container(scheduler, statistics, name, capacity, initial);
    }

    /** Makes a store for any number of objects. */
    public final <T> Store<T> store(String name) {
        return store(name, Integer.MAX_VALUE);
    }

    /** Makes a store for at most a number of objects. With 0, each is handed straight from one activity to another. */
    public final <T> Store<T> store(String name, int capacity) {
        return new Store<>(scheduler, statistics, name, capacity);
    }

    /** Makes a signal. */
    public final Signal signal(String name) {
        return new Signal(scheduler, name);
    }

    /**
     * The site's random stream of this name. It follows from the simulation's seed, the site's name and its own, so two
     * scenarios with one seed share its numbers, whatever else differs.
     */
    public final RandomStream stream(String name) {
        RandomStream stream = streams.get(name);
        if (stream == null) {
            stream = scheduler.isAttached()
                    ? new RandomStream(scheduler.context().seedFor(name))
                    : new RandomStream();
            streams.put(name, stream);
        }
        return stream;
    }

    /** The site's tally of this name, made on first use. */
    public final Tally tally(String name) {
        return statistics.tally(name);
    }

    /** The site's histogram of this name, made on first use. */
    public final Histogram histogram(String name) {
        return statistics.histogram(name);
    }

    /** The site's level of this name, made on first use. */
    public final Level level(String name) {
        return statistics.level(name);
    }

    /** The site's counter of this name, made on first use. */
    public final Counter counter(String name) {
        return statistics.counter(name);
    }

    @Override
    public final Statistics statistics() {
        return statistics;
    }

    /** The engine calls this. */
    @Override
    public final void start(Context<Object> context) {
        scheduler.attach(context);
        statistics.attach(context);
        streams.forEach((name, stream) -> stream.seed(context.seedFor(name)));
        scheduler.begin();
        scheduler.runFrom(null);
    }

    /** The engine calls this. */
    @Override
    public final void handle(Context<Object> context, Object message) {
        scheduler.begin();
        if (message == Scheduler.Prompt.RUN) {
            scheduler.prompted();
        } else {
            deliver(message);
        }
        scheduler.runFrom(null);
    }

    private void deliver(Object message) {
        for (int i = 0; i < routes.size(); i++) {
            if (routes.get(i).type().isInstance(message)) {
                scheduler.start(null, routes.get(i).bodyFor(message));
                return;
            }
        }
        mailbox().offer(message);
    }

    private Store<Object> mailbox() {
        if (mailbox == null) {
            mailbox = new Store<>(scheduler, new Statistics(), "the mailbox", Integer.MAX_VALUE);
        }
        return mailbox;
    }

    /** The engine calls this, to report a deadlock. */
    @Override
    public final List<Supplier<String>> describeWaits() {
        return scheduler.describeWaits();
    }
}
