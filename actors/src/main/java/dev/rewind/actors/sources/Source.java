package dev.rewind.actors.sources;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Type;

/** An actor with one output. While its trigger is connected, it fires only on a trigger. */
abstract class Source extends Actor {
    final Input trigger = input("trigger").multiport();
    final Output output;

    Source(Type type) {
        output = output("output", type);
    }

    /** Does the firing, once the trigger is taken. */
    abstract void produce();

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
