package dev.rewind.benchmarks;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the time to load and to run a MoML model grows with its actors, for several shapes of model. */
public final class LargeModels {
    private static final String EVENTS = director("de.kernel.DEDirector", "stopTime", "20");
    private static final String COMPOSITE = "ptolemy.actor.TypedCompositeActor";

    /** Only the first fits a processor's cache, so the other two show how the work itself grows. */
    private static final List<Integer> SIZES = List.of(5_000, 50_000, 150_000);

    private LargeModels() {}

    private static Map<String, IntFunction<String>> shapes() {
        Map<String, IntFunction<String>> shapes = new LinkedHashMap<>();
        shapes.put("DE chain", n -> EVENTS + chain("Clock", n, i -> actor("A" + i, "Scale")));
        shapes.put(
                "SDF chain",
                n -> director("sdf.kernel.SDFDirector", "iterations", "20")
                        + chain("Ramp", n, i -> actor("A" + i, "Scale")));
        shapes.put(
                "Continuous chain",
                n -> director("continuous.kernel.ContinuousDirector", "stopTime", "1")
                        + chain("Const", n, i -> actor("A" + i, "Scale")));
        shapes.put(
                "fan out and in",
                n -> EVENTS + actor("Tick", "Clock") + actor("Sum", "AddSubtract")
                        + "<relation name='all'/>" + link("Tick.output", "all")
                        + each(
                                n,
                                i -> actor("A" + i, "Scale")
                                        + link("A" + i + ".input", "all")
                                        + wire("A" + i, "Sum.plus")));
        shapes.put(
                "class instances",
                n -> EVENTS + stage("") + chain("Clock", n, i -> "<entity name='A" + i + "' class='Stage'/>"));
        shapes.put(
                "SDF inside DE",
                n -> EVENTS
                        + stage(director("sdf.kernel.SDFDirector", "iterations", "0"))
                        + chain("Clock", n / 2, i -> "<entity name='A" + i + "' class='Stage'/>"));
        shapes.put(
                "parameter chain",
                n -> EVENTS
                        + each(
                                n,
                                i -> "<property name='p" + i + "' class='ptolemy.data.expr.Parameter' value='"
                                        + (i == 1 ? "1" : "p" + (i - 1)) + "'/>")
                        + chain(
                                "Clock",
                                n,
                                i -> "<entity name='A" + i + "' class='ptolemy.actor.lib.Scale'>"
                                        + "<property name='factor' value='p" + i + "'/></entity>"));
        return shapes;
    }

    /** Measures the named shapes, or all. */
    public static void main(String[] names) throws IOException {
        System.out.println("microseconds an actor: load, run");
        System.out.printf(Locale.ROOT, "%-18s", "actors");
        SIZES.forEach(size -> System.out.printf(Locale.ROOT, "%,16d", size));
        for (Map.Entry<String, IntFunction<String>> shape : shapes().entrySet()) {
            if (names.length == 0 || List.of(names).contains(shape.getKey())) {
                System.out.printf(Locale.ROOT, "%n%-18s", shape.getKey());
                for (int size : SIZES) {
                    double[] seconds = best(shape.getValue().apply(size), size < 10_000 ? 5 : 2);
                    System.out.printf(Locale.ROOT, "%9.0f %6.1f", 1e6 * seconds[0] / size, 1e6 * seconds[1] / size);
                }
            }
        }
        System.out.println();
    }

    private static double[] best(String body, int rounds) throws IOException {
        Path file = Files.createTempFile("large", ".xml");
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
        try {
            Files.writeString(file, "<entity name='M' class='" + COMPOSITE + "'>" + body + "</entity>");
            for (int round = 0; round < rounds; round++) {
                long start = System.nanoTime();
                double run = Model.at(file).run(Engine.sequential()).result().seconds();
                best[0] = Math.min(best[0], (System.nanoTime() - start) / 1e9 - run);
                best[1] = Math.min(best[1], run);
            }
        } finally {
            Files.delete(file);
        }
        return best;
    }

    private static String stage(String director) {
        return "<class name='Stage' extends='" + COMPOSITE + "'>" + director
                + "<port name='input'><property name='input'/></port><port name='output'><property name='output'/></port>"
                + actor("S", "Scale") + "<relation name='in'/>" + link("input", "in") + link("S.input", "in")
                + wire("S", "output") + "</class>";
    }

    private static String chain(String source, int count, IntFunction<String> stage) {
        return actor("A0", source) + each(count, i -> stage.apply(i) + wire("A" + (i - 1), "A" + i + ".input"));
    }

    private static String director(String type, String key, String value) {
        return "<property name='Director' class='ptolemy.domains." + type + "'><property name='" + key + "' value='"
                + value + "'/></property>";
    }

    private static String actor(String name, String type) {
        return "<entity name='" + name + "' class='ptolemy.actor.lib." + type + "'/>";
    }

    private static String wire(String actor, String port) {
        return "<relation name='r" + actor + "'/>" + link(actor + ".output", "r" + actor) + link(port, "r" + actor);
    }

    private static String link(String port, String relation) {
        return "<link port='" + port + "' relation='" + relation + "'/>";
    }

    private static String each(int count, IntFunction<String> text) {
        return IntStream.rangeClosed(1, count).mapToObj(text).collect(Collectors.joining("\n"));
    }
}
