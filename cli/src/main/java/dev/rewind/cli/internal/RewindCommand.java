package dev.rewind.cli.internal;

import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.cli.internal.program.ProgramCommand;
import dev.rewind.config.InputException;
import dev.rewind.engine.SimulationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command: finds the subcommands, and turns failures into messages and exit codes. */
@Command(
        name = "rewind",
        description = "Makes plain Java reversible, and runs simulations on every core.",
        mixinStandardHelpOptions = true,
        version = "Rewind 0.2.0",
        scope = ScopeType.INHERIT)
public final class RewindCommand {
    private RewindCommand() {}

    /** Runs a command line, and returns its exit code. */
    public static int execute(String... args) {
        try {
            return dispatch(args);
        } catch (OutOfMemoryError full) {
            return outOfMemory();
        }
    }

    private static int outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        System.err.println("rewind: error: the heap of " + megabytes
                + " MB is full; if the input needs more, set REWIND_OPTS=-Xmx" + 4 * megabytes + "m");
        return 1;
    }

    private static int dispatch(String... args) {
        if (ProgramCommand.needsNoParser(args)) {
            try {
                return new ProgramCommand(args).call();
            } catch (IOException | InterruptedException failure) {
                System.err.println(describe(failure));
                return 1;
            }
        }
        CommandLine line = new CommandLine(new RewindCommand());
        if (ProgramCommand.isMeant(args)) {
            line.addSubcommand(new ProgramCommand()).setStopAtPositional(true);
        } else {
            subcommands(args.length == 0 ? "" : args[0]).forEach(provider -> line.addSubcommand(provider.get()));
            CommandLine run = line.getSubcommands().get("run");
            if (run != null) {
                run.getCommandSpec().usageMessage().description(ProgramCommand.BOTH_FORMS);
            }
        }
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((wrong, given) -> wrongUsage(wrong, given.length == 0))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
                .execute(args);
    }

    /** Only the one named, if there is one: picocli's reflection over all of them would dominate start-up. */
    private static List<ServiceLoader.Provider<Subcommand>> subcommands(String wanted) {
        List<ServiceLoader.Provider<Subcommand>> all = ServiceLoader.load(Subcommand.class).stream()
                .sorted(Comparator.comparing(RewindCommand::name))
                .toList();
        List<ServiceLoader.Provider<Subcommand>> named =
                all.stream().filter(provider -> name(provider).equals(wanted)).toList();
        return named.isEmpty() ? all : named;
    }

    private static String name(ServiceLoader.Provider<Subcommand> provider) {
        return provider.type().getAnnotation(Command.class).name();
    }

    /** The usage of a command fills a screen and would push the message off it, so this only says where it is. */
    private static int wrongUsage(ParameterException wrong, boolean bare) {
        CommandLine command = wrong.getCommandLine();
        if (bare) {
            command.usage(System.err);
        } else {
            System.err.println("rewind: error: " + wrong.getMessage());
            if (wrong instanceof UnmatchedArgumentException unknown) {
                unknown.printSuggestions(System.err);
            }
            System.err.println(
                    command.getCommand() instanceof ProgramCommand
                            ? "A Java program chooses its own engine, threads and end. See rewind run --help FILE.java."
                            : "See " + command.getCommandSpec().qualifiedName() + " --help.");
        }
        return ExitCode.USAGE;
    }

    private static int report(Exception failure) throws Exception {
        Exception cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException) {
            System.err.println(describe(cause));
        } else if (failure.getCause() instanceof OutOfMemoryError) {
            return outOfMemory();
        } else if (cause instanceof InputException) {
            System.err.println(cause.getMessage());
        } else if (cause instanceof SimulationException) {
            System.err.println("rewind: error: " + cause.getMessage());
        } else {
            throw failure;
        }
        return 1;
    }

    private static String describe(Exception failure) {
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": error: no such file or folder";
        }
        return failure instanceof AccessDeniedException denied
                ? denied.getFile() + ": error: permission denied"
                : "rewind: error: " + failure.getMessage();
    }
}
