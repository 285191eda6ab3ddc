package dev.rewind.activities;

import dev.rewind.activities.internal.Misuse;
import dev.rewind.activities.internal.Routine;
import org.jspecify.annotations.Nullable;

/** One activity's request for a server of a {@link Resource}. Closing it gives the server back, if it has one. */
public final class Claim implements AutoCloseable {
    private enum State {
        WANTED,
        HELD,
        RELEASED,
        PREEMPTED
    }

    final Routine claimant;
    final double priority;
    private final Resource resource;
    private State state = State.WANTED;
    private double waited;

    /** Its place among the claims that are held. */
    @Nullable
    Claim earlier;

    @Nullable
    Claim later;

    Claim(Resource resource, Routine claimant, double priority) {
        this.resource = resource;
        this.claimant = claimant;
        this.priority = priority;
    }

    /** Whether it got a server, as opposed to running out of patience. */
    public boolean granted() {
        return state != State.WANTED;
    }

    /** How long it waited, for the server or in vain. */
    public double waited() {
        return waited;
    }

    /**
     * Gives the server back. Any activity of the site may do that.
     *
     * @throws IllegalStateException if the claim holds none
     */
    public void release() {
        if (!giveBack()) {
            throw Misuse.ofState("[release] this claim holds no server of " + resource.name() + ": it "
                    + (state == State.WANTED
                            ? "was not granted"
                            : state == State.RELEASED ? "has been released" : "was pre-empted")
                    + ". Use close(), or try-with-resources, where that may be so.");
        }
    }

    /** Gives the server back, if the claim holds one. */
    @Override
    public void close() {
        giveBack();
    }

    private boolean giveBack() {
        if (state == State.HELD) {
            state = State.RELEASED;
            resource.free(this);
            return true;
        }
        // The claimant was about to finish anyway, and has not yet heard of the pre-emption.
        return state == State.PREEMPTED && claimant.withdrawInterruption(reason -> reason == this);
    }

    boolean isOn(Resource other) {
        return resource == other;
    }

    void endWait(double time) {
        waited = time;
    }

    void grant() {
        state = State.HELD;
    }

    void preempt() {
        state = State.PREEMPTED;
        claimant.interrupt(this);
    }

    @Override
    public String toString() {
        return (state == State.PREEMPTED ? "a pre-empted claim on " : "a claim on ") + resource.name();
    }
}
