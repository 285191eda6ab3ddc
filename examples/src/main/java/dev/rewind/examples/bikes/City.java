package dev.rewind.examples.bikes;

import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A square grid of stations, busiest in the middle. As in a real register, a station's number says nothing of its place. */
public final class City {
    private static final double BLOCK_KILOMETRES = 0.3;

    /** A trip goes at most this many blocks each way. */
    private static final int REACH = 2;

    /**
     * What happened at all the stations together.
     *
     * @param walked the riders who found no bicycle in time
     * @param turnedAway the times that a rider found no free dock
     */
    public record Totals(long trips, long walked, long turnedAway, double minutesTravelled) {}

    private final Simulation simulation;
    private final List<Station> stations = new ArrayList<>();

    /** A city with this many stations along a side, at least 2. */
    public City(int side, long seed) {
        simulation = new Simulation(seed);
        List<Address<Station.Event>> at = new ArrayList<>(simulation.reserve("station", side * side));
        Collections.shuffle(at, new Random(seed));
        for (int place = 0; place < at.size(); place++) {
            int x = place % side;
            int y = place / side;
            List<Station.Route> routes = new ArrayList<>();
            for (int toY = Math.max(0, y - REACH); toY <= Math.min(side - 1, y + REACH); toY++) {
                for (int toX = Math.max(0, x - REACH); toX <= Math.min(side - 1, x + REACH); toX++) {
                    int blocks = Math.abs(toX - x) + Math.abs(toY - y);
                    if (blocks > 0) {
                        routes.add(new Station.Route(at.get(toY * side + toX), blocks * BLOCK_KILOMETRES));
                    }
                }
            }
            double fromCentre = Math.hypot(x - side / 2.0, y - side / 2.0) / side;
            Station station = new Station(at.get(place).index(), List.copyOf(routes), 3 - 2 * fromCentre);
            stations.add(station);
            simulation.add(at.get(place), station);
        }
    }

    /** Runs on until a time, in minutes. */
    public Result run(Engine engine, double minutes) {
        return simulation.run(engine, minutes);
    }

    /** The results so far. */
    public Totals totals() {
        return new Totals(
                stations.stream().mapToLong(station -> station.trips).sum(),
                stations.stream().mapToLong(station -> station.walked).sum(),
                stations.stream().mapToLong(station -> station.turnedAway).sum(),
                stations.stream()
                        .mapToDouble(station -> station.minutesTravelled)
                        .sum());
    }
}
