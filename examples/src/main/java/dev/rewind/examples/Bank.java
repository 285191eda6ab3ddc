package dev.rewind.examples;

import dev.rewind.engine.Context;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Simulation;
import java.util.ArrayDeque;
import java.util.Queue;

/** A first model: one teller, customers who arrive at rate 1, and service at rate 2. */
public class Bank implements LogicalProcess<String> {
    private final Queue<Double> line = new ArrayDeque<>();
    private double timeSpent;
    private int served;

    @Override
    public void handle(Context<String> context, String event) {
        if (event.equals("arrive")) {
            line.add(context.now());
            context.schedule(context.random().nextExponential(), "arrive");
        } else {
            timeSpent += context.now() - line.remove();
            served++;
        }
        if (event.equals("arrive") ? line.size() == 1 : !line.isEmpty()) {
            context.schedule(context.random().nextExponential() / 2, "leave");
        }
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(42);
        Bank bank = new Bank();
        simulation.send(simulation.add("bank", bank), 0, "arrive");
        simulation.run(Engine.optimistic(), 100_000);
        System.out.println("mean time in the bank: " + bank.timeSpent / bank.served);
    }
}
