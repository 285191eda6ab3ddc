package dev.rewind.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.rewind.cluster.Cluster;
import dev.rewind.cluster.Program;
import dev.rewind.engine.Engine;
import dev.rewind.engine.SimulationException;
import dev.rewind.examples.Phold;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Measures what long runs need: saving and loading, the speed of two nodes, and a model that fits no single heap. */
public final class LongRuns {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final String ONE_RUN = "--one";
    private static final int LARGE = 262_144;

    private LongRuns() {}

    /** PHOLD with its processes, events for each, work and end time as arguments. */
    public static final class Hops implements Program<Phold.Run> {
        @Override
        public Phold.Run run(Engine engine, List<String> arguments) {
            int[] numbers = arguments.stream().mapToInt(Integer::parseInt).toArray();
            return Phold.run(new Phold.Settings(numbers[0], numbers[1], 0.25, 0.1, numbers[2]), engine, numbers[3]);
        }
    }

    /** The argument is {@code snapshots}, {@code nodes} or {@code memory}. Each run is in a JVM of its own. */
    public static void main(String[] args) throws IOException, InterruptedException {
        switch (args[0]) {
            case ONE_RUN -> runOnce(args[1], args[2], List.of(args).subList(3, args.length));
            case "snapshots" -> snapshots();
            case "nodes" -> nodes();
            default -> memory();
        }
    }

    /**
     * Saving is the time from the last event to the end of the run, so it includes gathering the digest. Loading is
     * the whole of a run that resumes at its end time, so it includes building and starting the model.
     */
    private static void snapshots() throws IOException, InterruptedException {
        Path file = Files.createTempDirectory(Path.of("."), "snapshots").resolve("phold.snapshot");
        System.out.println(" processes      events  save, s  load, s  file, MB");
        try {
            for (int processes : new int[] {LARGE, 10 * LARGE}) {
                double[] saves = new double[ROUNDS];
                double[] loads = new double[ROUNDS];
                for (int round = 0; round < ROUNDS; round++) {
                    Files.deleteIfExists(file);
                    List<String> saved = fork("-Xmx4g", "save", file.toString(), processes + " 4 0 1");
                    List<String> loaded = fork("-Xmx4g", "load", file.toString(), processes + " 4 0 1");
                    requireSameDigest(saved, loaded);
                    saves[round] = Double.parseDouble(saved.get(0));
                    loads[round] = Double.parseDouble(loaded.get(0));
                }
                System.out.printf(
                        Locale.ROOT,
                        "%,10d %,11d %8.2f %8.2f %9.1f%n",
                        processes,
                        4 * processes,
                        median(saves),
                        median(loads),
                        Files.size(file) / 1e6);
            }
        } finally {
            Files.deleteIfExists(file);
            Files.delete(requireNonNull(file.getParent()));
        }
    }

    /** The time of the nodes includes starting the second JVM. */
    private static void nodes() throws IOException, InterruptedException {
        double[] alone = new double[ROUNDS];
        double[] together = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            List<String> one = fork("-Xmx1g", "nodes", "1", "1024 16 1000 1000");
            List<String> two = fork("-Xmx1g", "nodes", "2", "1024 16 1000 1000");
            requireSameDigest(one, two);
            alone[round] = Double.parseDouble(one.get(0));
            together[round] = Double.parseDouble(two.get(0));
            System.out.println("two nodes " + two.get(2));
        }
        System.out.printf(
                Locale.ROOT,
                "sequential %.1f s, two nodes of one thread %.1f s: %.2f times as fast%n",
                median(alone),
                median(together),
                median(alone) / median(together));
    }

    private static void memory() throws IOException, InterruptedException {
        String heap = "-Xmx256m";
        String model = "240000 16 0 1";
        List<String> roomy = fork("-Xmx2g", "nodes", "1", model);
        List<String> alone = fork(heap, "nodes", "1", model);
        List<String> three = fork(heap, "nodes", "3", model);
        requireSameDigest(roomy, three);
        System.out.println("240,000 processes and 3,840,000 events, with " + heap);
        System.out.println("one JVM:     " + alone.get(2));
        System.out.println("three nodes: " + three.get(2));
    }

    /** Prints the seconds, the digest and the summary. */
    private static void runOnce(String what, String with, List<String> model) throws IOException, InterruptedException {
        long[] began = {System.nanoTime()};
        Phold.Run run;
        try {
            if (what.equals("save")) {
                Path file = Path.of(with);
                // Each run saves as it begins, and its own clock starts after that.
                Engine engine = Engine.sequential()
                        .snapshotTo(file)
                        .onProgress(progress -> began[0] = System.nanoTime() - (long) (1e9 * progress.seconds()));
                run = new Hops().run(engine, model);
                began[0] += (long) (1e9 * run.result().seconds());
            } else if (what.equals("load")) {
                run = new Hops().run(Engine.sequential().resumeFrom(Path.of(with)), model);
            } else if (with.equals("1")) {
                run = new Hops().run(Engine.sequential(), model);
            } else {
                try (Cluster cluster = Cluster.local(Integer.parseInt(with))) {
                    run = cluster.run(new Hops(), Engine.optimistic(1), model.toArray(new String[0]));
                }
            }
        } catch (OutOfMemoryError | SimulationException failure) {
            System.out.printf(
                    "0%nnone%n%s%n", failure.toString().lines().findFirst().orElse(""));
            return;
        }
        System.out.println((System.nanoTime() - began[0]) / 1e9);
        System.out.println(run.digest());
        System.out.println(run.result().summary());
    }

    private static List<String> fork(String heap, String what, String with, String model)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, heap, "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(LongRuns.class.getName(), ONE_RUN, what, with));
        command.addAll(List.of(model.split(" ", -1)));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("a run failed: " + command);
        }
        return printed.lines().toList();
    }

    private static void requireSameDigest(List<String> one, List<String> other) throws IOException {
        if (one.get(1).equals("none") || !one.get(1).equals(other.get(1))) {
            throw new IOException("two runs disagree: " + one + " and " + other);
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
