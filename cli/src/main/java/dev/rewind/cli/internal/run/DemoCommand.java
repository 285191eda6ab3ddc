package dev.rewind.cli.internal.run;

import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.examples.bikes.BikeDemo;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the example of shared bicycles on two engines. */
@Command(
        name = "demo",
        description =
                "Run a city of shared bicycles, written in plain Java, on one thread and on several, and compare.",
        showDefaultValues = true)
public final class DemoCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(names = "--threads", paramLabel = "N", description = "The threads of the optimistic run.")
    private int threads = 2;

    @Option(names = "--minutes", paramLabel = "T", description = "The simulated time.")
    private double minutes = 4320;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try {
            return BikeDemo.compare(threads, minutes, System.out) ? 0 : 1;
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }
}
