package dev.rewind.actors.locating;

import dev.rewind.model.Actor;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Does nothing: in Ptolemy II it draws the transmissions on the channel {@code channelName} while the model runs. */
public final class LinkVisualizer extends Actor {

    private final Parameter channelName = stringParameter("channelName", "AtomicWirelessChannel");

    public LinkVisualizer() {
        parameter("sleepTime", "500", Type.INT);
    }

    @Override
    public void initialize() {
        context().parameterType(channelName.stringValue(), "defaultProperties");
    }

    @Override
    public void fire() {
        /* Nothing reaches it. */
    }
}
