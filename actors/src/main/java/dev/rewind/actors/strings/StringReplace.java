package dev.rewind.actors.strings;

import dev.rewind.model.Actor;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.regex.Pattern;

/** Replaces every match of {@code pattern} in {@code stringToEdit}, or the first. If it is no {@code regularExpression} and not to {@code replaceAll}, every occurrence of the text is replaced. */
public final class StringReplace extends Actor {
    private final Output output = output("output", Type.STRING);
    private final Parameter pattern = stringParameter("pattern", "").withPort();
    private final Parameter replacement = stringParameter("replacement", "").withPort();
    private final Parameter stringToEdit = stringParameter("stringToEdit", "").withPort();

    private final Parameter replaceAll = parameter("replaceAll", "true", Type.BOOLEAN);
    private final Parameter regularExpression = parameter("regularExpression", "true", Type.BOOLEAN);

    @Override
    public void fire() {
        String text = stringToEdit.stringValue();
        String by = replacement.stringValue();
        if (!regularExpression.booleanValue() && !replaceAll.booleanValue()) {
            output.send(Token.of(text.replace(pattern.stringValue(), by)));
            return;
        }
        Pattern sought = StringMatches.compiled(pattern);
        try {
            output.send(Token.of(
                    replaceAll.booleanValue()
                            ? sought.matcher(text).replaceAll(by)
                            : sought.matcher(text).replaceFirst(by)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException wrong) {
            throw new ModelException(
                    "the replacement " + replacement.value() + " is wrong: " + wrong.getMessage(), wrong);
        }
    }
}
