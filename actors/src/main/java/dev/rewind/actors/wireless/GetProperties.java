package dev.rewind.actors.wireless;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;

/** Inside a wireless composite, sends the properties of each token that comes to {@code trigger} from a wireless port. */
public final class GetProperties extends Actor {
    private final Input trigger = input("trigger").multiport();
    private final Output output = output("output");

    @Override
    public void inferTypes() {
        output.atLeast(trigger.propertiesType());
    }

    @Override
    public void fire() {
        if (trigger.takeAny()) {
            output.send(trigger.properties());
        }
    }
}
