package dev.rewind.actors.locating;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each token that it hears, transmits a record of its own {@code location} and the {@code time}. */
public class Locator extends Actor {

    static final Type SIGHTING = Type.recordOf(Map.of("location", Type.arrayOf(Type.DOUBLE), "time", Type.DOUBLE));
    private final Input input = input("input")
            .wireless(stringParameter("inputChannelName", "InputChannel"))
            .awaited();
    private final Output output =
            output("output", SIGHTING).wireless(stringParameter("outputChannelName", "OutputChannel"));
    private @Nullable Parameter location;

    @Override
    public void prepare() {
        location = context().location();
    }

    Token properties() {
        return Token.record(Map.of());
    }

    @Override
    public void fire() {
        input.take();
        output.transmit(
                Token.record(Map.of(
                        "location",
                        Token.array(Type.DOUBLE, 2, requireNonNull(location).value()::get),
                        "time",
                        Token.of(time()))),
                properties());
    }
}
