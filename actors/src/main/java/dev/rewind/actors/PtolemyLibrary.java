package dev.rewind.actors;

import static java.util.Objects.requireNonNull;

import dev.rewind.actors.internal.ClassTable;
import dev.rewind.model.Actor;
import dev.rewind.model.ActorLibrary;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.runtime.Untracked;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** Rewind's actors under the class names that Ptolemy II gives them. */
public final class PtolemyLibrary implements ActorLibrary {
    /** Names rather than classes, so that a run loads only the actors that it uses. */
    @Untracked
    private final Map<String, String> classes = ClassTable.read(PtolemyVersion.V8);

    @Untracked
    private final Map<String, String> laterClasses = ClassTable.read(PtolemyVersion.V11);

    /** The library. */
    public PtolemyLibrary() {}

    @Override
    public Set<String> classNames() {
        return Collections.unmodifiableSet(classes.keySet());
    }

    @Override
    public Actor create(String className) {
        return create(className, PtolemyVersion.V8);
    }

    @Override
    public Actor create(String className, PtolemyVersion version) {
        return ClassTable.instantiate(
                requireNonNull((version == PtolemyVersion.V11 ? laterClasses : classes).get(className), className));
    }
}
