package dev.rewind.actors.strings;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends the part of a string from {@code start} up to {@code stop}, or to its end if that is -1; in version 11, if it is below {@code start}. */
public final class StringSubstring extends Actor {
    private final Input input = input("input", Type.STRING).awaited();
    private final Output output = output("output", Type.STRING);
    private final Parameter start = parameter("start", "0", Type.INT).withPort();
    private final Parameter stop = parameter("stop", "0", Type.INT).withPort();

    private final boolean anyEarlierStopIsTheEnd = context().ptolemy() == PtolemyVersion.V11;

    @Override
    public void fire() {
        String text = input.take().stringValue();
        int from = start.intValue();
        int to = stop.intValue() == -1 || (anyEarlierStopIsTheEnd && stop.intValue() < from)
                ? text.length()
                : stop.intValue();
        if (from < 0 || from > to || to > text.length()) {
            throw new ModelException("a string of length " + text.length() + " has no part from " + from + " to " + to);
        }
        output.send(Token.of(text.substring(from, to)));
    }
}
