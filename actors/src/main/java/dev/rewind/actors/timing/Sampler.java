package dev.rewind.actors.timing;

/** On a trigger, sends the newest token of each channel, a simultaneous one included; before any, {@code initialValue}. */
public final class Sampler extends Latch {
    @Override
    public void fire() {
        store();
        sendIfTriggered();
    }
}
