package dev.rewind.benchmarks;

import dev.rewind.benchmarks.reversible.Relay;
import dev.rewind.engine.Address;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.Simulation;
import dev.rewind.examples.bikes.City;
import dev.rewind.examples.cellular.Network;
import dev.rewind.examples.epidemic.Epidemic;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Times whole models: the source as javac alone compiles it on the sequential engine, and the transformed source on the
 * sequential and the optimistic one. The three take turns, each run in a new JVM, and their answers must agree.
 */
public final class Models {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final String ONE_RUN = "--one";

    /** A model that has been built: how to run it, and how to read its answer afterwards. */
    private record Built(Function<Engine, Result> run, Supplier<Object> answer) {}

    /** What one run printed. */
    private record Timing(double seconds, long events, String answer, String way) {}

    private Models() {}

    /** The arguments are the folder with the plain classes, and the names of the models, or none for all. */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args[0].equals(ONE_RUN)) {
            Built model = models().getOrDefault(args[1], Models::unknown).get();
            runOnce(model, args[2].equals("optimistic") ? Engine.optimistic() : Engine.sequential());
            return;
        }
        List<String> names = List.of(args).subList(1, args.length);
        System.out.println("model          events  plain, s  sequential  optimistic  how");
        for (String name : names.isEmpty() ? List.copyOf(models().keySet()) : names) {
            measure(name, args[0]);
        }
    }

    private static Built unknown() {
        throw new IllegalArgumentException("the models are " + models().keySet());
    }

    private static Map<String, Supplier<Built>> models() {
        Map<String, Supplier<Built>> models = new LinkedHashMap<>();
        models.put("bikes", () -> {
            City city = new City(40, 1);
            return new Built(engine -> city.run(engine, 4320), city::totals);
        });
        models.put("cellular", () -> {
            Network network = new Network(20, 1);
            return new Built(engine -> network.run(engine, 30), network::totals);
        });
        models.put("epidemic", () -> {
            Epidemic epidemic = new Epidemic(200_000, 1);
            return new Built(engine -> epidemic.run(engine, 120), epidemic::casesByGeneration);
        });
        for (Relay.Load load : Relay.Load.values()) {
            models.put(load.name().toLowerCase(Locale.ROOT), () -> relay(load));
        }
        return models;
    }

    private static Built relay(Relay.Load load) {
        Simulation simulation = new Simulation(1);
        List<Address<Object>> all = simulation.reserve("relay", 1024);
        List<Relay> relays = new ArrayList<>();
        for (Address<Object> address : all) {
            Relay relay = new Relay(load, all);
            relays.add(relay);
            simulation.add(address, relay);
        }
        return new Built(
                engine -> simulation.run(engine, 2400),
                () -> relays.stream().map(Relay::digest).toList());
    }

    private static void runOnce(Built model, Engine engine) {
        long began = System.nanoTime();
        Result result = model.run().apply(engine);
        System.out.println((System.nanoTime() - began) / 1e9);
        System.out.println(result.committedEvents());
        System.out.println(model.answer().get());
        System.out.println(result.summary().replaceAll(".* rolled back, |;.*", ""));
    }

    private static void measure(String name, String plainClasses) throws IOException, InterruptedException {
        String transformed = System.getProperty("java.class.path");
        List<Timing> plain = new ArrayList<>();
        List<Timing> alone = new ArrayList<>();
        List<Timing> together = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            plain.add(inNewJvm(plainClasses + File.pathSeparator + transformed, name, "sequential"));
            alone.add(inNewJvm(transformed, name, "sequential"));
            together.add(inNewJvm(transformed, name, "optimistic"));
            String answer = plain.get(round).answer();
            if (!alone.get(round).answer().equals(answer)
                    || !together.get(round).answer().equals(answer)) {
                throw new AssertionError("the engines disagree on " + name);
            }
        }
        double seconds = median(plain).seconds();
        System.out.printf(
                Locale.ROOT,
                "%-13s%6.1f M%10.1f%12.2f%12.2f  %s%n",
                name,
                (double) median(plain).events() / 1e6,
                seconds,
                seconds / median(alone).seconds(),
                seconds / median(together).seconds(),
                median(together).way());
    }

    private static Timing inNewJvm(String classPath, String name, String engine)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(java, "-cp", classPath, Models.class.getName(), ONE_RUN, name, engine)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (run.waitFor() != 0) {
            throw new IOException("the run of " + name + " failed");
        }
        return new Timing(Double.parseDouble(lines.get(0)), Long.parseLong(lines.get(1)), lines.get(2), lines.get(3));
    }

    private static Timing median(List<Timing> timings) {
        return timings.stream()
                .sorted(Comparator.comparingDouble(Timing::seconds))
                .toList()
                .get(timings.size() / 2);
    }
}
