package dev.rewind.model.internal.graph;

import java.util.List;

/** An actor that Rewind makes from the model's structure. It is not transformed, and keeps all that changes in the state package. */
public interface BuiltInActor {
    /** What changes during the run. */
    List<Object> state();
    /** Forgets the last iteration. A director that {@link Director#repeatsFirings} calls this before the first firing of each. */
    void beginIteration();
}
