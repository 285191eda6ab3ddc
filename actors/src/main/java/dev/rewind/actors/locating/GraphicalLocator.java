package dev.rewind.actors.locating;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Map;

/** A Locator whose transmissions reach as far as {@code outputRange}. */
public final class GraphicalLocator extends Locator {
    private final Parameter outputRange = parameter("outputRange", "100.0", Type.DOUBLE);

    @Override
    Token properties() {
        return Token.record(Map.of("range", outputRange.value()));
    }
}
