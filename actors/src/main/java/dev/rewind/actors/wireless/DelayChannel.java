package dev.rewind.actors.wireless;

import dev.rewind.model.Parameter;
import dev.rewind.model.Station;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.PriorityQueue;

/** An ErasureChannel in which tokens travel at {@code propagationSpeed}. The loss is drawn on arrival. */
public class DelayChannel extends ErasureChannel {
    private record Flight(long arrival, long number, Station sender, Station listener, Token token, Token properties)
            implements Comparable<Flight> {
        @Override
        public int compareTo(Flight other) {
            return arrival != other.arrival ? Long.compare(arrival, other.arrival) : Long.compare(number, other.number);
        }
    }

    private final Parameter propagationSpeed =
            parameter("propagationSpeed", "Infinity", Type.DOUBLE).positive();
    private final PriorityQueue<Flight> flights = new PriorityQueue<>();
    private long departures;

    public DelayChannel() {}

    DelayChannel(String properties) {
        super(properties);
    }

    @Override
    final void carry(Station sender, Station listener, Token token, Token properties) {
        if (Double.isInfinite(propagationSpeed.doubleValue())) {
            super.carry(sender, listener, token, properties);
        } else {
            long arrival = after(sender.distanceTo(listener) / propagationSpeed.doubleValue());
            flights.add(new Flight(arrival, departures++, sender, listener, token, properties));
            fireAt(arrival);
        }
    }

    @Override
    public void initialize() {
        flights.clear();
    }

    @Override
    public void fire() {
        while (!flights.isEmpty() && flights.element().arrival <= now()) {
            Flight flight = flights.remove();
            super.carry(flight.sender, flight.listener, flight.token, flight.properties);
        }
    }
}
