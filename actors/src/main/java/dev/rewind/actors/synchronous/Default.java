package dev.rewind.actors.synchronous;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;

/** Sends {@code preferred} as soon as that is known to be present; if it is absent, whatever {@code alternate} is. */
public final class Default extends Actor {

    private final Input preferred = input("preferred");
    private final Input alternate = input("alternate");
    private final Output output = output("output");

    public Default() {
        context().beNonStrict();
        if (context().ptolemy() == PtolemyVersion.V11) {
            output.independentOf(alternate);
        }
    }

    @Override
    public void fire() {
        if (preferred.isKnown() && (preferred.hasToken() || alternate.isKnown())) {
            Channels.sendOrAbsent((preferred.hasToken() ? preferred : alternate).peek(0), output);
        }
    }

    @Override
    public void commit() {
        preferred.takeAny();
        alternate.takeAny();
    }
}
