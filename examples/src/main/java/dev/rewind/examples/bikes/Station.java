package dev.rewind.examples.bikes;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Ticket;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A rack of docks; times are in minutes. A rider who finds no bicycle waits a little for one, and then walks. One who
 * finds no free dock rides on to another station.
 */
final class Station implements LogicalProcess<Station.Event> {
    private static final int DOCKS = 24;
    private static final double PATIENCE = 3;
    private static final double MINUTES_TO_UNLOCK = 1;
    private static final double SLOWEST_KM_A_MINUTE = 0.15;
    private static final double FASTEST_KM_A_MINUTE = 0.35;

    /** What happens at a station. */
    sealed interface Event {}

    /** The events that carry nothing. */
    enum Rider implements Event {
        COMES,
        WALKS
    }

    /** A bicycle arrives, on a trip that began at some time. */
    record Return(Bicycle bicycle, double began) implements Event {}

    record Bicycle(int number, double kilometres) {}

    /** The way to a station nearby. */
    record Route(Address<Event> to, double kilometres) {}

    private record Waiting(double since, Ticket givingUp) {}

    private final List<Route> routes;
    private final double ridersAMinute;
    private final Deque<Bicycle> docked = new ArrayDeque<>();
    private final Deque<Waiting> line = new ArrayDeque<>();

    long trips;
    long walked;
    long turnedAway;
    double minutesTravelled;

    Station(int number, List<Route> routes, double ridersAMinute) {
        this.routes = routes;
        this.ridersAMinute = ridersAMinute;
        for (int dock = 0; dock < DOCKS; dock++) {
            docked.add(new Bicycle(number * DOCKS + dock, 0));
        }
    }

    @Override
    public void start(Context<Event> context) {
        context.schedule(context.random().nextExponential() / ridersAMinute, Rider.COMES);
    }

    @Override
    public void handle(Context<Event> context, Event event) {
        if (event instanceof Return arrival) {
            dock(context, arrival);
        } else if (event == Rider.WALKS) {
            line.remove();
            walked++;
        } else {
            start(context);
            if (docked.isEmpty()) {
                line.add(new Waiting(context.now(), context.sendCancellable(context.self(), PATIENCE, Rider.WALKS)));
            } else {
                ride(context, docked.remove(), context.now());
            }
        }
    }

    private void dock(Context<Event> context, Return arrival) {
        if (docked.size() == DOCKS) {
            turnedAway++;
            ride(context, arrival.bicycle(), arrival.began());
            return;
        }
        trips++;
        minutesTravelled += context.now() - arrival.began();
        if (!line.isEmpty() && context.cancel(line.element().givingUp())) {
            ride(context, arrival.bicycle(), line.remove().since());
        } else {
            docked.add(arrival.bicycle());
        }
    }

    private void ride(Context<Event> context, Bicycle bicycle, double began) {
        RandomGenerator random = context.random();
        Route route = routes.get(random.nextInt(routes.size()));
        double minutes = route.kilometres() / random.nextDouble(SLOWEST_KM_A_MINUTE, FASTEST_KM_A_MINUTE);
        Bicycle worn = new Bicycle(bicycle.number(), bicycle.kilometres() + route.kilometres());
        context.send(route.to(), MINUTES_TO_UNLOCK + minutes, new Return(worn, began));
    }
}
