package dev.rewind.actors.switches;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;

/** Forwards a token from each channel of the input that {@code selector} chooses, and never reads the other. */
public final class ConfigurationSelect extends Actor {
    private final Input trueInput = input("trueInput").multiport();
    private final Input falseInput = input("falseInput").multiport();
    private final Output output = output("output").asWideAs(trueInput).asWideAs(falseInput);
    private final Parameter selector =
            parameter("selector", "false", Type.BOOLEAN).withManualPort();

    public ConfigurationSelect() {
        trueInput.nextRate(channel -> selector.booleanValue() ? 1 : 0);
        falseInput.nextRate(channel -> selector.booleanValue() ? 0 : 1);
        if (context().ptolemy() == PtolemyVersion.V11) {
            trueInput.rate(() -> selector.booleanValue() ? 1 : 0);
            falseInput.rate(() -> selector.booleanValue() ? 0 : 1);
        }
    }

    @Override
    public boolean ready() {
        selector.update();
        return chosen().hasTokenOnAll();
    }

    @Override
    public void fire() {
        Channels.forward(chosen(), output);
    }

    private Input chosen() {
        return selector.booleanValue() ? trueInput : falseInput;
    }
}
