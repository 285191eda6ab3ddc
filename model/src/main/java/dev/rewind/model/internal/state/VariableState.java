package dev.rewind.model.internal.state;

import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** The changing part of a variable. */
public final class VariableState {
    private @Nullable Token value;
    private boolean assigned;
    private long draws;
    /** The last value that was assigned other than through a port. */
    private @Nullable Token lasting;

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

    /** Makes the present value the one that {@link #restore} comes back to. */
    public void keep() {
        lasting = value;
    }
    /** Forgets the values that came through a port. */
    public void restore() {
        value = lasting;
        assigned = lasting != null;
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
