package dev.rewind.actors.wireless;

import dev.rewind.model.Station;
import dev.rewind.model.Token;
import java.util.List;

/** A DelayChannel that reaches only the listeners within the transmission's {@code range} property. */
public class LimitedRangeChannel extends DelayChannel {
    public LimitedRangeChannel() {
        super("{range = Infinity}");
    }

    LimitedRangeChannel(String properties) {
        super(properties);
    }

    @Override
    final List<Station> reached(Station sender, Token properties) {
        return properties.has("range")
                ? sender.listenersWithin(properties.get("range").doubleValue())
                : sender.listeners();
    }
}
