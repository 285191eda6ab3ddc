package dev.rewind.model;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.runtime.Untracked;

/**
 * A component of a model. A subclass declares its ports and parameters in field initializers, keeps its state in
 * ordinary fields, and says in {@link #fire} what one firing does. It needs no code to save or restore that state.
 *
 * <p>Rewind calls the hooks in this order: {@link #prepare}, {@link #inferTypes}, {@link #initialize}, then for each
 * firing {@link #ready}, {@link #fire} and {@link #commit}, and at last {@link #finish}.
 *
 * <p>Time is a whole number of ticks of the model's time resolution, so that sums and comparisons are exact.
 */
public abstract class Actor {
    /** The time that never comes. */
    protected static final long NEVER = Long.MAX_VALUE;

    @Untracked
    private final Member member = Member.underConstruction();

    /** Only Rewind constructs actors, while it loads a model. */
    protected Actor() {}

    /** Called once, when parameters and widths are known: the place to check them against each other. */
    public void prepare() {}

    /**
     * Raises the types of ports with {@link Port#atLeast}. It is called until no type changes. By default, each output
     * without a type of its own is at least each such input.
     */
    public void inferTypes() {
        member.context().inferDefaultTypes();
    }

    /** Sets all state at the start of the run, and again whenever a transition resets the refinement that the actor is in. It may send tokens and ask for firings. */
    public void initialize() {}

    /** Whether to fire now. By default, whether every input that declares a rate holds that many tokens. */
    public boolean ready() {
        return member.hasBatches();
    }

    /** Takes inputs, sends outputs and updates the state. */
    public abstract void fire();

    /** Ends a firing. Under the Continuous and SR directors it is called once all inputs are known, and for accepted steps only. */
    public void commit() {}

    /**
     * Under the dataflow director: does a number of firings in a row, and returns how many it did. That is fewer if the
     * actor retires or is not ready. An actor that can do them faster together may override this.
     */
    public int iterate(int count) {
        int done = 0;
        while (done < count && !member.isRetired() && member.iterate()) {
            done++;
        }
        return done;
    }

    /** Called when one of this actor's parameters gets a new value during the run. */
    public void changed(Parameter parameter) {}

    /** Called once when the run has ended without an error. */
    public void finish() {}

    /** Declares an input whose type follows from what it is connected to. */
    protected final Input input(String name) {
        return input(name, Type.UNKNOWN);
    }

    /** Declares an input whose tokens are converted to a type. */
    protected final Input input(String name, Type type) {
        return member.context().declareInput(name, type);
    }

    /** Declares an output whose type follows from {@link #inferTypes}. */
    protected final Output output(String name) {
        return output(name, Type.UNKNOWN);
    }

    /** Declares an output of a fixed type. */
    protected final Output output(String name, Type type) {
        return member.context().declareOutput(name, type);
    }

    /** Declares a parameter of any type. The default is an expression, or empty for no value. */
    protected final Parameter parameter(String name, String byDefault) {
        return parameter(name, byDefault, Type.UNKNOWN);
    }

    /** Declares a parameter whose value is converted to a type. */
    protected final Parameter parameter(String name, String byDefault, Type type) {
        return member.context().declareParameter(name, byDefault, type, Notation.EXPRESSION);
    }

    /** Declares a parameter that is text, in which {@code $name} stands for a variable's value. */
    protected final Parameter stringParameter(String name, String byDefault) {
        return member.context().declareParameter(name, byDefault, Type.STRING, Notation.TEMPLATE);
    }

    /** Declares a parameter that is plain text. */
    protected final Parameter textParameter(String name, String byDefault) {
        return member.context().declareParameter(name, byDefault, Type.STRING, Notation.TEXT);
    }

    /** The model around this actor, and the services that few actors need. */
    protected final Context context() {
        return member.context();
    }

    /** The current time, in ticks. */
    protected final long now() {
        return member.now();
    }

    /** The current time, in the model's unit. */
    protected final double time() {
        return timeOf(now());
    }

    /** The position of this firing among those at the current time. */
    protected final int microstep() {
        return member.microstep();
    }

    /** A time or a duration in ticks, rounded to the nearest. */
    protected final long ticks(double time) {
        return member.timeScale().ticks(time);
    }

    /** A number of ticks in the model's unit. */
    protected final double timeOf(long ticks) {
        return member.timeScale().time(ticks);
    }

    /** The time, in ticks, that lies a delay from now. */
    protected final long after(double delay) {
        return after(now(), delay);
    }

    /** The time, in ticks, that lies a delay after another. */
    protected final long after(long start, double delay) {
        return member.timeScale().after(start, delay);
    }

    /** Asks for a firing at a time in ticks. For the current time, that is at the next microstep. */
    protected final void fireAt(long time) {
        member.fireAt(time);
    }

    /** Asks not to be fired again after this firing. */
    protected final void retire() {
        member.retire();
    }
}
