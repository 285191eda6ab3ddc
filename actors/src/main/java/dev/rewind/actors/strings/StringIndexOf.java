package dev.rewind.actors.strings;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends where {@code searchFor} first begins in {@code inText} at or after {@code startIndex}, or last at or before it; -1 if nowhere. */
public final class StringIndexOf extends Actor {

    private final Output output = output("output", Type.INT);
    private final Parameter searchFor = stringParameter("searchFor", "").withPort();
    private final Parameter inText = stringParameter("inText", "").withPort();
    private final Parameter startIndex = parameter("startIndex", "0", Type.INT).withPort();
    private final Parameter searchForwards = parameter("searchForwards", "true", Type.BOOLEAN);
    private final Parameter ignoreCase = parameter("ignoreCase", "false", Type.BOOLEAN);

    @Override
    public void fire() {
        String text = StringCompare.folded(inText, ignoreCase);
        String sought = StringCompare.folded(searchFor, ignoreCase);
        output.send(
                searchForwards.booleanValue()
                        ? text.indexOf(sought, startIndex.intValue())
                        : text.lastIndexOf(sought, startIndex.intValue()));
    }
}
