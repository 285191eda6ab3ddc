package dev.rewind.model.internal.directors;

import org.jspecify.annotations.Nullable;

/** The directors that Rewind has. */
public enum DirectorKind {
    DE,
    SDF,
    CONTINUOUS;

    /** The kind that a class name stands for, or null. */
    public static @Nullable DirectorKind named(String className) {
        return switch (className) {
            case "ptolemy.domains.de.kernel.DEDirector", "ptolemy.domains.wireless.kernel.WirelessDirector" -> DE;
            case "ptolemy.domains.sdf.kernel.SDFDirector" -> SDF;
            case "ptolemy.domains.continuous.kernel.ContinuousDirector" -> CONTINUOUS;
            default -> null;
        };
    }
}
