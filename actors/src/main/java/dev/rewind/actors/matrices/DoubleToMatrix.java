package dev.rewind.actors.matrices;

import dev.rewind.model.Type;

/** A SequenceToMatrix for doubles. */
public final class DoubleToMatrix extends SequenceToMatrix {
    public DoubleToMatrix() {
        super("2", Type.DOUBLE);
    }
}
