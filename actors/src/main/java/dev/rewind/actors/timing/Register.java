package dev.rewind.actors.timing;

/** A Sampler that sends before it stores a simultaneous input, and so may break a loop. */
public final class Register extends Latch {
    public Register() {
        output.independentOf(input);
    }

    @Override
    public void fire() {
        sendIfTriggered();
        store();
    }
}
