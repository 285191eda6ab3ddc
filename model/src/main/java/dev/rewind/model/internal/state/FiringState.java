package dev.rewind.model.internal.state;

/** What the run keeps about an actor, and Backtrack must not restore. */
public final class FiringState {
    private long digest;
    private boolean retired;

    /** The sum of the hashes of the tokens that were booked here. */
    public long digest() {
        return digest;
    }

    /** Books the hashes of some tokens. */
    public void add(long hashes) {
        digest += hashes;
    }

    /** Whether the actor will fire no more. */
    public boolean isRetired() {
        return retired;
    }

    /** Ends the actor's firings. */
    public void retire() {
        retired = true;
    }

    /** Lets the actor fire again. */
    public void revive() {
        retired = false;
    }
}
