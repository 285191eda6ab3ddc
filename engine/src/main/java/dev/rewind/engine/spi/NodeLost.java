package dev.rewind.engine.spi;

/** A node of a run has gone, through no fault of the model. A run that has a snapshot goes on without it. */
public final class NodeLost extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** For a reason that names the node. */
    public NodeLost(String reason) {
        super(reason);
    }
}
