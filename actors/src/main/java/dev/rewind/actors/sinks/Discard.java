package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;

/** Drops its inputs. */
public final class Discard extends Actor {
    private final Input input = input("input").multiport();

    @Override
    public void fire() {
        input.takeAny();
    }
}
