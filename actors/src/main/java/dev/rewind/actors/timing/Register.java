package dev.rewind.actors.timing;

import dev.rewind.model.PtolemyVersion;

/** A Sampler that sends before it stores a simultaneous input, and so may break a loop. */
public final class Register extends Latch {
    public Register() {
        output.independentOf(input);
        if (context().ptolemy() == PtolemyVersion.V11) {
            context().fireEarly();
        }
    }

    @Override
    public void fire() {
        sendIfTriggered();
    }

    @Override
    public void commit() {
        store();
    }
}
