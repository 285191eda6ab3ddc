package dev.rewind.model.internal.graph;

import dev.rewind.model.internal.parameters.Assignment;
import dev.rewind.runtime.Untracked;

/** The kernel process that an actor runs in: it collects the digest, and defers what must wait for a commit. */
@Untracked
public interface ActorHost {
    /** Before and after the run, when effects happen at once. */
    ActorHost NONE = new ActorHost() {
        @Override
        public void book(long hash) {}

        @Override
        public void onCommit(Runnable effect) {
            effect.run();
        }

        @Override
        public void setLater(Assignment assignment) {
            throw new IllegalStateException("the model is not running");
        }
    };

    /** Adds the hash of a token that was sent. */
    void book(long hash);

    void onCommit(Runnable effect);

    /** Sets a variable when the present tag or iteration ends. */
    void setLater(Assignment assignment);

    /** Whether a step that observers have seen already is being repeated. */
    default boolean isReplaying() {
        return false;
    }
}
