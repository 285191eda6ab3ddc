package dev.rewind.benchmarks;

import dev.rewind.benchmarks.reversible.Relay;
import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import dev.rewind.examples.cellular.Network;
import dev.rewind.examples.epidemic.Epidemic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Times whole models on the sequential and the optimistic engine, in turn, and checks that their answers agree. */
public final class Models {
    private static final int ROUNDS = 3;

    private record Run(Result result, Object answer) {}

    private Models() {}

    /** Runs the models that the arguments name, or all. */
    public static void main(String[] args) {
        Map<String, Function<Engine, Run>> models = new LinkedHashMap<>();
        models.put("cellular", engine -> {
            Network network = new Network(20, 1);
            return new Run(network.run(engine, 30), network.totals());
        });
        models.put("epidemic", engine -> {
            Epidemic epidemic = new Epidemic(200_000, 1);
            return new Run(epidemic.run(engine, 120), epidemic.casesByGeneration());
        });
        for (Relay.Load load : Relay.Load.values()) {
            models.put(load.name().toLowerCase(Locale.ROOT), engine -> relay(load, engine));
        }
        System.out.println("model         events  sequential M/s  optimistic M/s  speed-up  threads  rolled back");
        models.forEach((name, model) -> {
            if (args.length == 0 || List.of(args).contains(name)) {
                measure(name, model);
            }
        });
    }

    private static Run relay(Relay.Load load, Engine engine) {
        Simulation simulation = new Simulation(1);
        List<Address<Object>> all = simulation.reserve("relay", 1024);
        List<Relay> relays = new ArrayList<>();
        for (Address<Object> address : all) {
            Relay relay = new Relay(load, all);
            relays.add(relay);
            simulation.add(address, relay);
        }
        Result result = simulation.run(engine, load == Relay.Load.MUTABLE ? 1000 : 1600);
        return new Run(result, relays.stream().map(Relay::digest).toList());
    }

    private static void measure(String name, Function<Engine, Run> model) {
        List<Result> alone = new ArrayList<>();
        List<Result> together = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Run sequential = model.apply(Engine.sequential());
            Run optimistic = model.apply(Engine.optimistic());
            if (!sequential.answer().equals(optimistic.answer())) {
                throw new AssertionError("the engines disagree on " + name);
            }
            alone.add(sequential.result());
            together.add(optimistic.result());
        }
        Result one = median(alone);
        Result many = median(together);
        double millions = (double) one.committedEvents() / 1e6;
        System.out.printf(
                Locale.ROOT,
                "%-13s%5.1f M%16.2f%16.2f%10.2f%9d%12.1f%%%n",
                name,
                millions,
                millions / one.seconds(),
                millions / many.seconds(),
                one.seconds() / many.seconds(),
                many.threads(),
                100.0 * (double) many.rolledBackEvents() / (double) many.committedEvents());
    }

    private static Result median(List<Result> results) {
        return results.stream()
                .sorted(Comparator.comparingDouble(Result::seconds))
                .toList()
                .get(results.size() / 2);
    }
}
