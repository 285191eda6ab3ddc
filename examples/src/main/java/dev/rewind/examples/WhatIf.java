package dev.rewind.examples;

import dev.rewind.engine.Context;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Savepoint;
import dev.rewind.engine.Simulation;

/** A help desk falls behind all morning. How many agents should it have for the afternoon? */
public final class WhatIf {
    private WhatIf() {}

    /** Calls come at a rate of 2.5 a minute, and each takes an agent a minute on average. */
    static final class Desk implements LogicalProcess<String> {
        int agents = 2;
        int waiting;
        private int busy;

        @Override
        public void start(Context<String> context) {
            context.schedule(0, "call");
        }

        @Override
        public void handle(Context<String> context, String event) {
            if (event.equals("call")) {
                waiting++;
                context.schedule(context.random().nextExponential() / 2.5, "call");
            } else {
                busy--;
            }
            for (; waiting > 0 && busy < agents; waiting--, busy++) {
                context.schedule(context.random().nextExponential(), "done");
            }
        }
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(7);
        Desk desk = new Desk();
        simulation.add("desk", desk);
        simulation.run(Engine.optimistic(), 240);
        Savepoint noon = simulation.checkpoint();
        for (int agents = 2; agents <= 4; agents++) {
            desk.agents = agents;
            simulation.run(Engine.optimistic(), 360);
            System.out.println(agents + " agents: " + desk.waiting + " callers wait two hours later");
            simulation.rollback(noon);
        }
    }
}
