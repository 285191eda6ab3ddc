package dev.rewind.actors.delays;

import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A TimedDelay whose delay may come on a port, also together with the token. Tokens can overtake one another. */
public final class VariableDelay extends Delay {
    private final Parameter delay = parameter("delay", "1.0", Type.DOUBLE)
            .nonNegative()
            .withManualPort()
            .formerly("defaultDelay");

    public VariableDelay() {
        super(Type.UNKNOWN);
        output.independentOf(delay.port());
        if (context().ptolemy() == PtolemyVersion.V11) {
            context().fireEarly();
        }
    }

    @Override
    public void commit() {
        delay.update();
        super.commit();
    }

    @Override
    void accept(Token token) {
        schedule(delay.doubleValue(), token);
    }
}
