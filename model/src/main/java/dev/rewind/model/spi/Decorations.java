package dev.rewind.model.spi;

import java.util.List;
import java.util.Set;

/** The classes of property that serve only an editor or another tool, and cannot change what a model computes. */
final class Decorations {
    private static final List<String> PACKAGES = List.of(
            "ptolemy.vergil.",
            "ptolemy.actor.gui.",
            "ptolemy.codegen.",
            "ptolemy.cg.",
            "ptolemy.copernicus.",
            "ptolemy.verification.",
            "ptolemy.actor.gt.",
            "ptolemy.data.ontologies.",
            "ptolemy.data.properties.",
            "ptolemy.homer.",
            "ptolemy.gui.",
            "ptolemy.plot.");
    private static final Set<String> CLASSES = Set.of(
            "ptolemy.moml.LibraryAttribute",
            "ptolemy.data.expr.NotEditableParameter",
            "ptolemy.moml.Documentation",
            "ptolemy.moml.ImportAttribute",
            "ptolemy.kernel.attributes.VersionAttribute",
            "ptolemy.kernel.util.VersionAttribute",
            "ptolemy.kernel.attributes.URIAttribute",
            "ptolemy.kernel.util.RelativeLocation");

    private Decorations() {}

    static boolean includes(String className) {
        for (String prefix : PACKAGES) {
            if (className.startsWith(prefix)) {
                return true;
            }
        }
        return CLASSES.contains(className) || className.endsWith("Scheduler");
    }
}
