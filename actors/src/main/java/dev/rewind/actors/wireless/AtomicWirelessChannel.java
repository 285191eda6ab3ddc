package dev.rewind.actors.wireless;

import dev.rewind.model.Parameter;
import dev.rewind.model.Station;
import dev.rewind.model.Token;
import dev.rewind.model.WirelessChannel;
import java.util.Map;

/** Delivers every transmission to every listener at once. */
public class AtomicWirelessChannel extends WirelessChannel {
    private final Parameter defaultProperties;

    public AtomicWirelessChannel() {
        this("emptyRecord()");
    }

    AtomicWirelessChannel(String properties) {
        defaultProperties = parameter("defaultProperties", properties);
        stringParameter("name", context().name());
    }

    @Override
    public Token defaultProperties() {
        return defaultProperties.hasValue() ? defaultProperties.value() : Token.record(Map.of());
    }

    @Override
    public void transmit(Station sender, Token token, Token properties) {
        for (Station listener : sender.listeners()) {
            listener.deliver(token, properties);
        }
    }
}
