package dev.rewind.actors.wireless;

import dev.rewind.model.Parameter;
import dev.rewind.model.Station;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Map;

/** A LimitedRangeChannel that multiplies the {@code power} property by {@code powerPropagationFactor}, which may use {@code distance}. */
public final class PowerLossChannel extends LimitedRangeChannel {
    private final Parameter powerPropagationFactor =
            parameter("powerPropagationFactor", "1.0 / (4 * PI * distance * distance)", Type.DOUBLE);

    public PowerLossChannel() {
        super("{range = Infinity, power = Infinity}");
    }

    @Override
    Token received(Station sender, Station listener, Token properties) {
        if (!properties.has("power")) {
            return properties;
        }
        distance.set(Token.of(sender.distanceTo(listener)));
        Map<String, Token> fields = properties.fields();
        fields.put("power", properties.get("power").multiply(powerPropagationFactor.value()));
        return Token.record(fields);
    }
}
