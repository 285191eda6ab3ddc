package dev.rewind.model.internal.graph;

import dev.rewind.model.Token;
import dev.rewind.runtime.Untracked;
import java.util.Map;

/** A token with its record of wireless properties. */
@Untracked
public record Transmission(Token token, Token properties) {
    /** The record of a token that came by wire. */
    public static final Token NO_PROPERTIES = Token.record(Map.of());

    /** The token of an item that is a token or a transmission. */
    public static Token tokenOf(Object item) {
        return item instanceof Token token ? token : ((Transmission) item).token;
    }
}
