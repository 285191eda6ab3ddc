package dev.rewind.actors.internal;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;

/** The rule that arrays of positions and of values obey. */
public final class Timetable {
    private Timetable() {}

    public static void check(String name, Token positions, Token values) {
        if (positions.length() == 0 || positions.length() != values.length()) {
            throw new ModelException(name + " has " + positions.length() + " elements and values has " + values.length()
                    + "; give them the same number, at least 1");
        }
        double previous = 0;
        for (int i = 0; i < positions.length(); i++) {
            if (positions.get(i).doubleValue() < previous) {
                throw new ModelException(name + " must not be negative or decrease, but is " + positions);
            }
            previous = positions.get(i).doubleValue();
        }
    }
}
