package dev.rewind.cli.internal.build;

import dev.rewind.transformer.Problem;
import java.util.List;

/** What the build commands say on standard error. */
public final class ProblemReport {
    private ProblemReport() {}

    /** Prints problems as javac does, and returns the exit code. */
    public static int print(List<Problem> problems) {
        problems.forEach(System.err::println);
        long errors = problems.stream().filter(Problem::error).count();
        long warnings = problems.size() - errors;
        if (errors > 0) {
            System.err.println(errors + (errors == 1 ? " error" : " errors"));
        }
        if (warnings > 0) {
            System.err.println(warnings + (warnings == 1 ? " warning" : " warnings"));
        }
        return errors > 0 ? 1 : 0;
    }
}
