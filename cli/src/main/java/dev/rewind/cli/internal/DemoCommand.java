package dev.rewind.cli.internal;

import dev.rewind.examples.cellular.CellularDemo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the cellular network example on two engines. */
@Command(
        name = "demo",
        description = "Run a cellular network, written in plain Java, on one thread and on several, and compare.",
        showDefaultValues = true)
public final class DemoCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(names = "--threads", paramLabel = "N", description = "The threads of the optimistic run.")
    private int threads = 2;

    @Option(names = "--minutes", paramLabel = "T", description = "The simulated time.")
    private double minutes = 240;

    @Override
    public Integer call() {
        try {
            return CellularDemo.compare(threads, minutes, System.out, ProgressLine.onStandardError(minutes)) ? 0 : 1;
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }
}
