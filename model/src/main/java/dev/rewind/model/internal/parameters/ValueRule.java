package dev.rewind.model.internal.parameters;

import dev.rewind.model.Token;
import java.util.List;
import java.util.function.Predicate;

/** What an actor demands of a parameter's value, as a test and in words. */
record ValueRule(Predicate<Token> test, String demand) {
    static final ValueRule POSITIVE = new ValueRule(value -> value.doubleValue() > 0, "above 0");
    static final ValueRule NON_NEGATIVE = new ValueRule(value -> value.doubleValue() >= 0, "0 or more");

    static ValueRule oneOf(List<String> choices) {
        return new ValueRule(value -> choices.contains(value.stringValue()), "one of " + String.join(", ", choices));
    }
}
