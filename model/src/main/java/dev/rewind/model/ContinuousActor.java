package dev.rewind.model;

/**
 * An actor that takes part in solving differential equations. The Continuous director tries each step in several
 * rounds, and undoes every round but the last of an accepted step, so the actor never saves or restores anything.
 *
 * <p>In a round, {@link #fire} is called as soon as the inputs that some output depends on are known. If outputs
 * depend on different inputs it is called again as those become known; it may then send the same value again.
 */
public abstract class ContinuousActor extends Actor {
    /** Only Rewind constructs actors, while it loads a model. */
    protected ContinuousActor() {
        context().fireEarly();
    }

    /** How many state variables the solver integrates for this actor. It must not change after initialization. */
    public int stateCount() {
        return 0;
    }

    /** The value of a state variable. */
    public double state(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** Gives a state variable its value for the coming round. */
    public void setState(int index, double value) {
        throw new IndexOutOfBoundsException(index);
    }

    /** The rate of change of a state variable in this round. All inputs are known by now. */
    public double derivative(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    /** After the last round of a step: its size to accept it, or a smaller size to have it tried again. */
    public double acceptableStep(double step) {
        return step;
    }

    /** The greatest factor by which the next step may exceed the last. The director itself allows 10. */
    public double greatestGrowth() {
        return stateCount() > 0 ? 5 : Double.POSITIVE_INFINITY;
    }

    /** The size of the step that is being tried. It is 0 where discrete events are handled. */
    protected final double stepSize() {
        return context().stepSize();
    }
}
