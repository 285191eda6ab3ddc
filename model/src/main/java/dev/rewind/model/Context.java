package dev.rewind.model;

import dev.rewind.runtime.Untracked;
import java.util.List;

/** The model around an actor, and the services that few actors need. Rewind implements this interface; users do not. */
@Untracked
public interface Context {
    /** The actor's name. */
    String name();

    /** The actor's name after those of its containers, as in {@code .Model.Composite.Actor}. */
    String fullName();

    /** In the constructor: the inputs that the model gives this actor, beyond those declared so far. */
    List<Input> modelInputs();

    /** In the constructor: the outputs that the model gives this actor, beyond those declared so far. */
    List<Output> modelOutputs();

    /** In the constructor: under the Continuous and SR directors, fire without waiting for inputs that no output depends on. */
    void fireEarly();

    /** In the constructor: under the Continuous director, keep what this actor does in rounds that are undone. Not so under an inner director that keeps time. */
    void observeTrials();

    /** In {@link Actor#prepare}: compiles an expression. */
    Formula formula(String expression, List<String> names);

    /** In {@link Actor#prepare}: an assignable variable, sought from the container outwards, or else created there. */
    Parameter variable(String name);

    /** The type of a port of another actor in the same container. */
    Type portType(String actor, String port);

    /** The type of a parameter of another actor in the same container. */
    Type parameterType(String actor, String parameter);

    /** In the constructor: saved states of the actors in this one's container that have a backtracking class name. */
    Snapshots snapshots();

    /** A time in ticks, as a limit: one too large to count is never reached, and is no error. */
    long horizon(double time);

    /** A seed that depends on the run's seed and on this actor's full name. */
    long seed();

    /** The time of the outermost director, in ticks. */
    long globalNow();

    /** The size of the solver's step under the Continuous director; else 0. */
    double stepSize();

    /** Tells this actor's director to finish, once the current tag or iteration is complete. */
    void stop();

    /** Runs an effect on the world if and when the current firing becomes final. It must not read the actor's state. */
    void onCommit(Runnable effect);

    /** Prints a line of results, on commit. */
    void print(String line);

    /** Records a point of a plot or a display, on commit. */
    void record(int series, double x, Token value);

    /** Tells the user of something doubtful, on commit. */
    void warn(String message);

    /**
     * In {@link Actor#finish}: adds to the run's count of tokens that were compared with expected ones. In the
     * constructor, with 0: declares that this actor is a test, whose verdict a report shows however the run ends.
     */
    void compared(long tokens);

    /** The lines of a file under the model's folder or the working directory; of standard input for an empty name. */
    List<String> readLines(String file);

    /** Replaces a file under the model's folder or the working directory, on commit. The run's reads do not see it. */
    void write(String file, String text);

    /** The version of Ptolemy II that the model follows. Ask in the constructor, and keep what follows from it. */
    default PtolemyVersion ptolemy() {
        return PtolemyVersion.V8;
    }
    /**
     * In the constructor: under the Continuous and SR directors, fire whenever more inputs are known, and not only once
     * all are. Such an actor peeks at its inputs in {@link Actor#fire}, and changes its state in {@link Actor#commit}.
     */
    default void beNonStrict() {
        throw new UnsupportedOperationException();
    }
    /** Asks for a firing at a time in ticks and a microstep; if that has been reached, at the next microstep. */
    default void fireAt(long time, int microstep) {
        throw new UnsupportedOperationException();
    }
    /** Reports an error that an enclosing modal model may handle by an error transition. If none does, it ends the run. */
    default void modelError(String message) {
        throw new ModelException(message);
    }
    /** The seconds since the run began. Call it in the constructor too: such a model runs on one worker, and is not verified. */
    default double wallClock() {
        throw new UnsupportedOperationException();
    }
    /** In {@link Actor#prepare}: this actor's {@code _location}. */
    default Parameter location() {
        throw new UnsupportedOperationException();
    }
    /** In {@link Actor#prepare}: the assignable locations of the actors beside this one that have a true parameter of a name, in file order. */
    default List<Parameter> locationsWhere(String flag) {
        throw new UnsupportedOperationException();
    }
    /**
     * Adds text to a file, on commit. The file is replaced when the run ends. An empty name means standard output.
     *
     * @param keep whether what the file held before the run stays at its start
     */
    default void append(String file, String text, boolean keep) {
        throw new UnsupportedOperationException();
    }

    /** Whether a firing that this actor asked for may never come, as in a refinement whose state is not current then. */
    default boolean mayMissFirings() {
        return false;
    }
}
