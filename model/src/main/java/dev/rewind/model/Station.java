package dev.rewind.model;

import dev.rewind.runtime.Untracked;
import java.util.List;

/** A wireless port on its channel. */
@Untracked
public interface Station {
    /** The name of the actor that has the port. */
    String name();

    /** The distance between the two actors' locations. It is an error if either has none. */
    double distanceTo(Station other);

    /** The receiving ports of the other actors on the channel, in file order. */
    List<Station> listeners();

    /** Those of the listeners that are no further away than a range, in the same order. */
    List<Station> listenersWithin(double range);

    /** Hands a token and a record of properties to this receiving port, at the current tag. For the channel's use. */
    void deliver(Token token, Token properties);
}
