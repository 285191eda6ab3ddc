package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Type;

/** Prints a line at each tick, with the channels separated by tabs, and {@code absent} for one without a token. */
public final class NonStrictDisplay extends Actor {

    private final Input input = input("input").multiport().takesAnything();

    public NonStrictDisplay() {
        textParameter("title", "");
        parameter("suppressBlankLines", "false", Type.BOOLEAN);
        context().beNonStrict();
    }

    @Override
    public void fire() {
        /* Its inputs may still be unknown. */
    }

    @Override
    public void commit() {
        StringBuilder line = new StringBuilder();
        for (int channel = 0; channel < input.width(); channel++) {
            line.append(channel == 0 ? "" : "\t")
                    .append(input.hasToken(channel) ? input.take(channel).stringValue() : "absent");
        }
        context().print(line.toString());
    }
}
