package dev.rewind.activities;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Simulation;

/** Sends a site messages that it never takes. From another worker they come late, and make the site roll back. */
record Disturbance(Address<Object> site, int count) implements LogicalProcess<Integer> {
    enum Noise {
        NOISE
    }

    static void add(Simulation simulation, Address<Object> site, int count) {
        simulation.send(simulation.add("disturbance", new Disturbance(site, count)), 0, count);
    }

    @Override
    public void handle(Context<Integer> context, Integer left) {
        if (left > 0) {
            context.send(site, 0.01, Noise.NOISE);
            context.schedule(0.37, left - 1);
        }
    }
}
