package dev.rewind.actors.wireless;

import dev.rewind.model.Parameter;
import dev.rewind.model.Station;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.List;

/** Loses each delivery with {@code lossProbability}, which may use {@code distance}. */
public class ErasureChannel extends AtomicWirelessChannel {
    final Parameter distance = parameter("distance", "Infinity", Type.DOUBLE).assignable();
    private final Parameter seed = parameter("seed", "0L", Type.LONG);
    private final Loss loss = new Loss(parameter("lossProbability", "0.0", Type.DOUBLE), distance);

    public ErasureChannel() {}

    ErasureChannel(String properties) {
        super(properties);
    }

    @Override
    public void prepare() {
        loss.seed(seed, context());
    }

    @Override
    public final void transmit(Station sender, Token token, Token properties) {
        for (Station listener : reached(sender, properties)) {
            carry(sender, listener, token, properties);
        }
    }

    List<Station> reached(Station sender, Token properties) {
        return sender.listeners();
    }

    void carry(Station sender, Station listener, Token token, Token properties) {
        if (loss.spares(sender, listener)) {
            listener.deliver(token, received(sender, listener, properties));
        }
    }

    Token received(Station sender, Station listener, Token properties) {
        return properties;
    }
}
