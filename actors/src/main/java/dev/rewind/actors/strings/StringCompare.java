package dev.rewind.actors.strings;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;
import java.util.Locale;

/** Sends whether {@code firstString} equals, starts with, ends with or contains {@code secondString}. */
public final class StringCompare extends Actor {

    private final Output output = output("output", Type.BOOLEAN);
    private final Parameter firstString = stringParameter("firstString", "").withPort();
    private final Parameter secondString = stringParameter("secondString", "").withPort();
    private final Parameter function =
            stringParameter("function", "equals").oneOf("equals", "startsWith", "endsWith", "contains");
    private final Parameter ignoreCase = parameter("ignoreCase", "false", Type.BOOLEAN);

    static String folded(Parameter text, Parameter ignoreCase) {
        return ignoreCase.booleanValue() ? text.stringValue().toLowerCase(Locale.ROOT) : text.stringValue();
    }

    @Override
    public void fire() {
        String a = folded(firstString, ignoreCase);
        String b = folded(secondString, ignoreCase);
        output.send(
                switch (function.stringValue()) {
                    case "equals" -> a.equals(b);
                    case "startsWith" -> a.startsWith(b);
                    case "endsWith" -> a.endsWith(b);
                    default -> a.contains(b);
                });
    }
}
