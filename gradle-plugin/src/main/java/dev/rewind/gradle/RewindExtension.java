package dev.rewind.gradle;

import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;

/** The {@code rewind} block of a build script. Gradle implements it. */
public interface RewindExtension {
    /** Source files to transform besides the models, actors and annotated classes, such as {@code com/acme/**}. */
    ListProperty<String> getIncludes();

    /** Source files to leave alone in any case. */
    ListProperty<String> getExcludes();

    /** Puts the transformed classes beside the originals, under this package, and not in their place. */
    Property<String> getPrefix();

    /** Turns refusals into warnings. */
    Property<Boolean> getLenient();

    /** Packages of a framework, whose classes may be extended and held, and are neither followed nor restored. */
    ListProperty<String> getUntracked();

    /** Dependencies, each as {@code group:name}, of which reversible copies go among the main classes. */
    ListProperty<String> getLibraries();
}
