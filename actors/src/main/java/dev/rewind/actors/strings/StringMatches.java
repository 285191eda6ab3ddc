package dev.rewind.actors.strings;

import dev.rewind.model.Actor;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Sends whether the regular expression {@code pattern} matches anywhere in {@code matchString}. */
public final class StringMatches extends Actor {

    private final Output output = output("output", Type.BOOLEAN);
    private final Parameter pattern = stringParameter("pattern", "").withPort();
    private final Parameter matchString = stringParameter("matchString", "").withPort();

    static Pattern compiled(Parameter pattern) {
        try {
            return Pattern.compile(pattern.stringValue());
        } catch (PatternSyntaxException wrong) {
            throw new ModelException(
                    "the pattern " + pattern.value() + " is no regular expression: " + wrong.getDescription(), wrong);
        }
    }

    @Override
    public void fire() {
        output.send(compiled(pattern).matcher(matchString.stringValue()).find());
    }
}
