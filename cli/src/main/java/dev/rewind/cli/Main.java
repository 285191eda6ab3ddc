package dev.rewind.cli;

import dev.rewind.cli.internal.RewindCommand;
import dev.rewind.cli.internal.program.ProgramCommand;

/** The entry point of the {@code rewind} command. */
public final class Main {
    private Main() {}

    /** Runs a subcommand, and exits with 0 (done), 1 (the input is at fault) or 2 (wrong usage). */
    public static void main(String[] args) {
        int code = RewindCommand.execute(args);
        // A user's program goes on until its last thread ends.
        if (code != 0 || !ProgramCommand.isMeant(args)) {
            System.exit(code);
        }
    }
}
