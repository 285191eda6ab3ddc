package dev.rewind.model.spi;

import java.util.List;
import java.util.Optional;

/** An actor of a {@link LoadedModel} or a {@link ModelOutline}. */
public interface LoadedActor {
    /** A port as the actor declares it. */
    record DeclaredPort(MomlObject object, boolean input, boolean multiport, boolean setsParameter) {}
    /** What the file says of the actor. */
    MomlObject object();
    /** Its Java class. */
    Class<?> actorClass();
    /** Its inputs, then its outputs. */
    List<DeclaredPort> ports();
    /** For each channel of an input, the first output that feeds it, if any does. */
    List<Optional<MomlObject>> feeders(String input);
    /** The text of a parameter's value; empty if it has none. */
    String parameter(String name);
}
