package dev.rewind.actors.wireless;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** Sends what it hears on a channel, and the properties that came with it. */
public final class WirelessToWired extends Actor {
    private final Input input = input("input")
            .wireless(stringParameter("inputChannelName", "AtomicWirelessChannel"))
            .awaited();
    private final Output payload = output("payload");
    private final Output properties = output("properties");

    @Override
    public void inferTypes() {
        payload.atLeast(input.type());
        properties.atLeast(input.propertiesType());
    }

    @Override
    public void fire() {
        payload.send(input.take());
        properties.send(input.properties());
    }
}
