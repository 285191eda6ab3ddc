package dev.rewind.actors.internal;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** An actor with one output. While its trigger is connected, it fires only on a trigger. */
public abstract class Source extends Actor {
    protected final Input trigger = input("trigger").multiport().takesAnything();
    protected final Output output;

    protected Source(Type type) {
        output = output("output", type);
    }

    /** Does the firing, once the trigger is taken. */
    protected abstract void produce();

    @Override
    public boolean ready() {
        return trigger.hasTokenOnAny() || !trigger.isConnected();
    }

    @Override
    public void fire() {
        trigger.takeAny();
        produce();
    }
}
