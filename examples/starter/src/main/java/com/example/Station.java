package com.example;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import java.util.ArrayDeque;
import java.util.Queue;

/** A queue with one server, which passes each job on to the next station. */
public class Station implements LogicalProcess<Station.Event> {
    public enum Event {
        ARRIVAL,
        DEPARTURE
    }

    private final Address<Event> next;
    private final Queue<Double> arrivals = new ArrayDeque<>();
    private int served;
    private double waited;

    public Station(Address<Event> next) {
        this.next = next;
    }

    @Override
    public void start(Context<Event> context) {
        context.schedule(0, Event.ARRIVAL);
        context.schedule(1, Event.ARRIVAL);
    }

    @Override
    public void handle(Context<Event> context, Event event) {
        if (event == Event.ARRIVAL) {
            arrivals.add(context.now());
        } else {
            served++;
            waited += context.now() - arrivals.remove();
            context.send(next, 0.1, Event.ARRIVAL);
        }
        if (event == Event.ARRIVAL ? arrivals.size() == 1 : !arrivals.isEmpty()) {
            context.schedule(context.random().nextExponential(), Event.DEPARTURE);
        }
    }

    @Override
    public String toString() {
        return "served " + served + " jobs, each in " + waited / served + " on average";
    }
}
