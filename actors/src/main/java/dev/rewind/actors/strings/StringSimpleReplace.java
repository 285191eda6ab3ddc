package dev.rewind.actors.strings;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Replaces every occurrence of the text {@code pattern} in {@code stringToEdit}. A backslash and an r alone mean a carriage return. */
public final class StringSimpleReplace extends Actor {
    private final Output output = output("output", Type.STRING);
    private final Parameter pattern = stringParameter("pattern", "").withPort();
    private final Parameter replacement = stringParameter("replacement", "").withPort();
    private final Parameter stringToEdit = stringParameter("stringToEdit", "").withPort();

    @Override
    public void fire() {
        String sought = pattern.stringValue().equals("\\r") ? "\r" : pattern.stringValue();
        output.send(
                sought.isEmpty()
                        ? stringToEdit.value()
                        : Token.of(stringToEdit.stringValue().replace(sought, replacement.stringValue())));
    }
}
