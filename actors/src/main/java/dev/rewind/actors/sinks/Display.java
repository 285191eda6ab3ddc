package dev.rewind.actors.sinks;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Prints a line for each firing, with the channels separated by tabs. */
public final class Display extends Actor {
    private final Input input = input("input").multiport().takesAnything();
    private final Parameter suppressBlankLines = parameter("suppressBlankLines", "false", Type.BOOLEAN);

    public Display() {
        textParameter("title", "");
    }

    @Override
    public void fire() {
        if (!input.hasTokenOnAny()) {
            return;
        }
        String line = "";
        int used = 0;
        for (int channel = 0; channel < input.width(); channel++) {
            line += channel == 0 ? "" : "\t";
            if (input.hasToken(channel)) {
                Token token = input.take(channel);
                context().record(channel, time(), token);
                line += token.stringValue();
                used = line.length();
            }
        }
        if (!line.isBlank() || !suppressBlankLines.booleanValue()) {
            context().print(line.substring(0, used));
        }
    }
}
