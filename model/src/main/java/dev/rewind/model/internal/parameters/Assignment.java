package dev.rewind.model.internal.parameters;

import dev.rewind.model.Token;
import dev.rewind.runtime.Untracked;

/** A new value that waits for the end of a tag or an iteration. */
@Untracked
public record Assignment(Variable variable, Token value) {
    /** Sets the variable. */
    public void apply() {
        try {
            variable.set(value);
        } catch (RuntimeException failure) {
            throw variable.node().blame(failure);
        }
    }
}
