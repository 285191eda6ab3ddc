package dev.rewind.model.internal.state;

import dev.rewind.model.Token;
import org.jspecify.annotations.Nullable;

/** The last token of each of some channels. */
public final class HeldTokens {
    private @Nullable Token[] tokens = new Token[0];
    /** Holds nothing, for a number of channels. */
    public void clear(int channels) {
        tokens = new Token[channels];
    }

    public @Nullable Token get(int channel) {
        return channel < tokens.length ? tokens[channel] : null;
    }

    public void set(int channel, Token token) {
        tokens[channel] = token;
    }
}
