package dev.rewind.actors.routing;

import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Copies its input to the side that {@code selector} chooses. */
public final class ConfigurationSwitch extends TwoWaySwitch {
    private final Parameter selector =
            parameter("selector", "false", Type.BOOLEAN).withPort();

    @Override
    public void fire() {
        route(selector.booleanValue());
    }
}
