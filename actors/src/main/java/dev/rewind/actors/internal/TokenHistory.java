package dev.rewind.actors.internal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** The most recent tokens of a stream. */
public final class TokenHistory {
    private @Nullable Token[] ring = new Token[0];
    private int newest;

    /** Keeps this many tokens from now on. */
    public void resize(int length) {
        if (length != ring.length) {
            @Nullable Token[] resized = new Token[length];
            for (int age = 0; age < Math.min(length, ring.length); age++) {
                resized[age] = ring[(newest + age) % ring.length];
            }
            ring = resized;
            newest = 0;
        }
    }

    /** Whether no length has been given yet. */
    public boolean isEmpty() {
        return ring.length == 0;
    }

    /** Adds the newest token, and forgets the oldest. */
    public void add(Token token) {
        newest = (newest == 0 ? ring.length : newest) - 1;
        ring[newest] = token;
    }

    /** The token that came so many before the newest. Before the stream began, that is a zero like the newest. */
    public Token get(int age) {
        Token token = ring[(newest + age) % ring.length];
        return token != null ? token : requireNonNull(ring[newest]).zero();
    }

    /** Forgets the stream. */
    public void clear() {
        ring = new Token[0];
        newest = 0;
    }
}
