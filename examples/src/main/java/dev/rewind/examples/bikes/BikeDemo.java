package dev.rewind.examples.bikes;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Runs one city on one thread and on several, and compares results and speed. Each run has a JVM of its own, so each
 * pays in full for the JIT compiler's work, and neither gains from the other's.
 */
public final class BikeDemo {
    private static final int SIDE = 40;

    /** What a run prints, one a line, before its summary. The first few are the model's results. */
    private static final List<String> FIGURES = List.of(
            "trips", "riders who walked", "full stations met", "minutes travelled", "events", "threads", "seconds");

    private static final int RESULTS = 5;

    private BikeDemo() {}

    /** Makes one run. The arguments are the minutes, and for the optimistic engine its threads. */
    public static void main(String[] args) {
        City city = new City(SIDE, 1);
        Engine engine = args.length == 1 ? Engine.sequential() : Engine.optimistic(Integer.parseInt(args[1]));
        long began = System.nanoTime();
        Result result = city.run(engine, Double.parseDouble(args[0]));
        double seconds = (System.nanoTime() - began) / 1e9;
        City.Totals totals = city.totals();
        System.out.printf(
                Locale.ROOT,
                "%,d%n%,d%n%,d%n%,.4f%n%,d%n%d%n%.3f%n%s%n",
                totals.trips(),
                totals.walked(),
                totals.turnedAway(),
                totals.minutesTravelled(),
                result.committedEvents(),
                result.threads(),
                seconds,
                result.summary());
    }

    /** Prints the comparison, and returns whether the results are identical. */
    public static boolean compare(int threads, double minutes, PrintStream out)
            throws IOException, InterruptedException {
        Engine optimistic = Engine.optimistic(threads);
        if (!(minutes > 0 && minutes < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the minutes must be a number above 0, not " + minutes);
        }
        out.printf(Locale.ROOT, "Shared bicycles at %,d stations, for %s minutes.%n", SIDE * SIDE, minutes);
        out.printf("Each run has a new JVM, and its time includes all warming up.%n%n");
        List<String> one = inNewJvm(Double.toString(minutes));
        out.println("sequential: " + one.get(FIGURES.size()));
        List<String> other = inNewJvm(Double.toString(minutes), Integer.toString(optimistic.threads()));
        out.println("optimistic: " + other.get(FIGURES.size()));
        out.printf("%n%-20s%20s%20s%n", "", "sequential", "optimistic");
        for (int i = 0; i < FIGURES.size(); i++) {
            out.printf("%-20s%20s%20s%n", FIGURES.get(i), one.get(i), other.get(i));
        }
        boolean identical = one.subList(0, RESULTS).equals(other.subList(0, RESULTS));
        int seconds = FIGURES.indexOf("seconds");
        out.printf(
                Locale.ROOT,
                "%nThe results are %s. Speed-up: %.2f.%n",
                identical ? "identical" : "DIFFERENT",
                Double.parseDouble(one.get(seconds)) / Double.parseDouble(other.get(seconds)));
        return identical;
    }

    private static List<String> inNewJvm(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), BikeDemo.class.getName());
        builder.command().addAll(List.of(arguments));
        Process run = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try {
            List<String> lines = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            if (run.waitFor() != 0 || lines.size() <= FIGURES.size()) {
                throw new IOException("a run of the demo failed, with exit code " + run.exitValue());
            }
            // The JVM may have printed something of its own first.
            return lines.subList(lines.size() - FIGURES.size() - 1, lines.size());
        } finally {
            run.destroy();
        }
    }
}
