package dev.rewind.actors.wireless;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import java.util.Map;

/** Transmits {@code payload} on a channel, with the record that comes on {@code properties} at the same time. */
public final class WiredToWireless extends Actor {
    private final Input payload = input("payload");
    private final Input properties = input("properties");
    private final Output output =
            output("output").wireless(stringParameter("outputChannelName", "AtomicWirelessChannel"));

    @Override
    public void inferTypes() {
        output.atLeast(payload.type());
    }

    @Override
    public void fire() {
        if (payload.hasToken()) {
            output.transmit(payload.take(), properties.hasToken() ? properties.take() : Token.record(Map.of()));
        } else {
            properties.takeAny();
        }
    }
}
