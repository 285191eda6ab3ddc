package dev.rewind.transformer.internal;

import dev.rewind.transformer.Problem;
import java.util.Locale;

/** Every kind of problem, with its remedy. The names are stable, and docs/refusals.md explains each. */
public enum ProblemKind {
    STATIC_STATE("Move it into an instance field, or mark the field @Untracked if no result depends on it."),
    IO("Print to System.out, which happens on commit, or do the I/O before or after the run."),
    THREAD("Schedule an event instead: the engine supplies the parallelism."),
    CLOCK("Use simulated time, or pass the value in when the model is built."),
    RANDOM("Keep a generator with a seed in a field."),
    REFLECTION("Assign the field directly."),
    NATIVE("Write it in Java, or mark the class @Untracked if it keeps no state."),
    JDK_STATE("Use a type that has a reversible form, or mark the field @Untracked if it never changes."),
    UNWOVEN("Weave or transform the code that declares it, or mark the field @Untracked if it never changes."),
    UNSUPPORTED("Give the class a name, and a type that can be written out."),
    BLOCKING("Block only in an activity's own code: use a plain loop, or start an activity for it."),
    UNLOGGED_STORE("Transform or weave this class, and do not edit generated code."),
    NOT_TRANSFORMED("Compile the output of the transformer, and audit that."),
    EDITED("Build it with the Maven plugin and no prefix, or compile it as usual and weave the jar."),
    OUTDATED("Transform or weave it again, with this release."),
    SYNTAX(""),
    COMPILE(""),
    ENCODING("Save the file in that encoding, or name the encoding that it has."),
    INPUT("");

    private final String remedy;

    ProblemKind(String remedy) {
        this.remedy = remedy;
    }

    /** The tag as it is printed. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A problem of this kind. */
    public Problem at(boolean error, String file, int line, String message, String excerpt) {
        return new Problem(error, file, line, label(), message, excerpt, remedy);
    }

    /** An error about a whole file. */
    public Problem about(Object file, String message) {
        return at(true, file.toString(), 0, message, "");
    }
}
