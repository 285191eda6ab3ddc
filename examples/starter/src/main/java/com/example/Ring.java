package com.example;

import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Stations in a circle. */
public class Ring {
    private static final int STATIONS = 16;

    /** Runs the model, and returns what each station has to say. */
    public static List<String> run(Engine engine) {
        Simulation simulation = new Simulation(42);
        List<Address<Station.Event>> addresses = simulation.reserve("station", STATIONS);
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < STATIONS; i++) {
            stations.add(new Station(addresses.get((i + 1) % STATIONS)));
            simulation.add(addresses.get(i), stations.get(i));
        }
        System.out.println(simulation.run(engine, 10_000).summary());
        return stations.stream().map(Station::toString).toList();
    }

    public static void main(String[] args) {
        run(Engine.optimistic()).forEach(System.out::println);
    }
}
