package dev.rewind.model.internal.graph;

import dev.rewind.model.Token;
import java.util.List;
import java.util.function.Predicate;

/** What an actor demands of a parameter's value, as a test and in words. */
record Rule(Predicate<Token> test, String demand) {
    static final Rule POSITIVE = new Rule(value -> value.doubleValue() > 0, "above 0");
    static final Rule NON_NEGATIVE = new Rule(value -> value.doubleValue() >= 0, "0 or more");

    static Rule oneOf(List<String> choices) {
        return new Rule(value -> choices.contains(value.stringValue()), "one of " + String.join(", ", choices));
    }
}
