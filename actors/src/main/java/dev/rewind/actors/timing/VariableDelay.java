package dev.rewind.actors.timing;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A TimedDelay whose delay may come on a port, also together with the token. Tokens can overtake one another. */
public final class VariableDelay extends Delay {
    private final Parameter delay =
            parameter("delay", "1.0", Type.DOUBLE).nonNegative().withPort().formerly("defaultDelay");

    public VariableDelay() {
        super(Type.UNKNOWN);
        output.independentOf(delay.port());
    }

    @Override
    void accept(Token token) {
        schedule(delay.doubleValue(), token);
    }
}
