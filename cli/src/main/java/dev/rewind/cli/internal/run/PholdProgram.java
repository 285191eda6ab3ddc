package dev.rewind.cli.internal.run;

import dev.rewind.cluster.Program;
import dev.rewind.engine.Engine;
import dev.rewind.examples.Phold;
import java.util.List;

/** PHOLD from its five settings and its end time, as any node can build it. */
public final class PholdProgram implements Program<Phold.Run> {
    @Override
    public Phold.Run run(Engine engine, List<String> arguments) {
        double[] numbers = arguments.stream().mapToDouble(Double::parseDouble).toArray();
        Phold.Settings settings =
                new Phold.Settings((int) numbers[0], (int) numbers[1], numbers[2], numbers[3], (int) numbers[4]);
        return Phold.run(settings, engine, numbers[5]);
    }
}
