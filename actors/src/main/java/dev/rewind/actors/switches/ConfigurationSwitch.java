package dev.rewind.actors.switches;

import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;

/** Copies its input to the side that {@code selector} chooses. In version 11 the other side has the rate 0, and the port {@code selector} is never read. */
public final class ConfigurationSwitch extends TwoWaySwitch {
    private final Parameter selector = parameter("selector", "false", Type.BOOLEAN);

    public ConfigurationSwitch() {
        if (context().ptolemy() == PtolemyVersion.V11) {
            input("selector", Type.BOOLEAN);
            trueOutput.rate(() -> selector.booleanValue() ? 1 : 0);
            falseOutput.rate(() -> selector.booleanValue() ? 0 : 1);
        } else {
            selector.withPort();
        }
    }

    @Override
    public void fire() {
        route(selector.booleanValue());
    }
}
