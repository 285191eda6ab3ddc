package dev.rewind.model;

import dev.rewind.runtime.Untracked;

/** What inputs and outputs have in common. Rewind implements this interface; users do not. */
@Untracked
public interface Port {
    /** The name within the actor. */
    String name();

    /** The number of channels: 0 if not linked, and more than 1 only for a multiport. */
    int width();

    /** Whether tokens can travel between this port and another. */
    boolean isConnected();

    /** The type that tokens have on this port. */
    Type type();

    /** Within {@link Actor#inferTypes}: demands that this port's type accept another. */
    void atLeast(Type lowerBound);

    /** This port on its wireless channel. */
    Station station();

    /** The name that the diagram shows, which may hold any character. */
    default String displayName() {
        return name();
    }
}
