package dev.rewind.cli;

import dev.rewind.cli.internal.RewindCommand;

/** The entry point of the {@code rewind} command. */
public final class Main {
    private Main() {}

    /** Runs a subcommand, and exits with 0 (done), 1 (the input is at fault) or 2 (wrong usage). */
    public static void main(String[] args) {
        System.exit(RewindCommand.execute(args));
    }
}
