package dev.rewind.model;

import java.util.Set;

/**
 * Actors under the class names that models use for them. A jar lists its libraries in {@code
 * META-INF/services/dev.rewind.model.ActorLibrary}. An actor that models name by its Java class needs no library, only
 * a line in {@code META-INF/services/dev.rewind.model.Actor}. A model can name no other Java class.
 */
public interface ActorLibrary {
    /** The class names that this library answers to. */
    Set<String> classNames();

    /** A new actor for one of the class names. */
    Actor create(String className);

    /** A new actor for a model that follows a version of Ptolemy II. By default the version makes no difference. */
    default Actor create(String className, PtolemyVersion version) {
        return create(className);
    }
}
