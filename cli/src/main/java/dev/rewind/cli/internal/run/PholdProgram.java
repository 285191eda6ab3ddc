package dev.rewind.cli.internal.run;

import dev.rewind.cluster.Program;
import dev.rewind.engine.Engine;
import dev.rewind.examples.Phold;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** PHOLD from its five settings and its end time, as any node can build it. */
public final class PholdProgram implements Program<Phold.Run> {
    private static final String NAME = "phold";
    private static final int SETTINGS = 5;

    /** The words from which a snapshot's reader builds the model again: its settings, without the end time. */
    static List<String> recipe(List<String> arguments) {
        return Stream.concat(Stream.of(NAME), arguments.stream().limit(SETTINGS))
                .toList();
    }

    /** The arguments for a run with no end, if a recipe is one of those. */
    public static Optional<List<String>> argumentsIn(List<String> recipe) {
        return recipe.size() == 1 + SETTINGS && recipe.get(0).equals(NAME)
                ? Optional.of(Stream.concat(recipe.stream().skip(1), Stream.of("Infinity"))
                        .toList())
                : Optional.empty();
    }

    @Override
    public Phold.Run run(Engine engine, List<String> arguments) {
        double[] numbers = arguments.stream().mapToDouble(Double::parseDouble).toArray();
        Phold.Settings settings =
                new Phold.Settings((int) numbers[0], (int) numbers[1], numbers[2], numbers[3], (int) numbers[4]);
        return Phold.run(settings, engine, numbers[5]);
    }
}
