package dev.rewind.engine.spi;

import java.util.List;

/** The other nodes, as an engine sees them. */
public interface Network {
    /** Whether this is the node on which the user called {@code run}. */
    boolean isCaller();

    /**
     * The link for one run. On the caller, this has the other nodes build the model.
     *
     * @param recipe how to build it, if the model knows that itself; else empty
     */
    Link open(List<String> recipe);

    /** On the caller, a new link for the same run, with the nodes that are there now. The last one has been closed. */
    default Link reopen(List<String> recipe) {
        return open(recipe);
    }

    /** On the caller, whether {@link #reopen} would bring in a node that the present link lacks. */
    default boolean hasNewcomers() {
        return false;
    }

    /** Ends {@code run} on any node but the caller: the results are not there, so its code must not go on. */
    final class Dismissed extends RuntimeException {
        private static final long serialVersionUID = 1;

        /** It has no stack trace. */
        public Dismissed() {
            super("this node has done its part of the run", null, false, false);
        }
    }
}
