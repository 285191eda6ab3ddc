package dev.rewind.cli.internal.model;

import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind eval}. */
@Command(name = "eval", description = "Evaluate expressions, and print each one's value and type.")
public final class EvalCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "EXPR",
            description = "Without it: one expression a line from standard input.")
    private @Nullable String expression;

    /** An expression may start with a minus sign. */
    @Spec
    void allowLeadingMinus(CommandSpec command) {
        command.parser().unmatchedOptionsArePositionalParams(true);
    }

    @Override
    public Integer call() throws IOException {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        if (expression != null) {
            return print(expression, out) ? 0 : 1;
        }
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        boolean allFine = true;
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            allFine &= print(line.replace("\ufeff", ""), out);
        }
        return allFine ? 0 : 1;
    }

    private static boolean print(String text, PrintStream out) {
        try {
            Token value = Token.evaluate(text);
            out.println(value + "\t" + value.type());
            return true;
        } catch (ModelException fault) {
            out.println("ERROR\t" + String.valueOf(fault.getMessage()).replaceAll("\\s+", " "));
            return false;
        }
    }
}
