package dev.rewind.model.internal.state;

import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** The changing part of a variable. */
public final class VariableState {
    private @Nullable Token value;
    private boolean assigned;
    private long draws;

    /** The value, or null if the expression has to be evaluated. */
    public @Nullable Token value() {
        return value;
    }

    /** Keeps the value of the expression. */
    public void cache(@Nullable Token result) {
        value = result;
    }

    /** Puts a value in place of the expression. */
    public void assign(Token token) {
        value = token;
        assigned = true;
    }

    /** Whether a value has taken the place of the expression. */
    public boolean isAssigned() {
        return assigned;
    }

    /** Counts a random draw, and returns its number. */
    public long nextDraw() {
        return ++draws;
    }
}
