package dev.rewind.model.internal.directors;

import org.jspecify.annotations.Nullable;

/** The directors that Rewind has. */
public enum DirectorKind {
    DE("DE"),
    SDF("SDF"),
    CONTINUOUS("Continuous"),
    SR("SR"),
    DDF("DDF"),
    PN("PN"),
    MODAL("FSM"),
    CASE("Case"),
    ITERATION("IterateOverArray");
    /** The start of the class names of the directors that the Continuous one replaced. */
    public static final String OLD_CONTINUOUS = "ptolemy.domains.ct.kernel.";
    /** What messages call it. */
    public final String title;

    DirectorKind(String title) {
        this.title = title;
    }
    /** The kind that a class name stands for, or null. */
    public static @Nullable DirectorKind named(String className) {
        return switch (className) {
            case "ptolemy.domains.de.kernel.DEDirector", "ptolemy.domains.wireless.kernel.WirelessDirector" -> DE;
            case "ptolemy.domains.sdf.kernel.SDFDirector" -> SDF;
            case "ptolemy.domains.continuous.kernel.ContinuousDirector",
                    OLD_CONTINUOUS + "CTDirector",
                    OLD_CONTINUOUS + "CTMultiSolverDirector",
                    OLD_CONTINUOUS + "CTMixedSignalDirector",
                    OLD_CONTINUOUS + "CTEmbeddedDirector" -> CONTINUOUS;
            case "ptolemy.domains.sr.kernel.SRDirector" -> SR;
            case "ptolemy.domains.ddf.kernel.DDFDirector" -> DDF;
            case "ptolemy.domains.pn.kernel.PNDirector" -> PN;
            case "ptolemy.domains.modal.kernel.FSMDirector",
                    "ptolemy.domains.fsm.kernel.FSMDirector",
                    "ptolemy.domains.fsm.kernel.HSFSMDirector",
                    "ptolemy.domains.continuous.kernel.HybridModalDirector" -> MODAL;
            case "ptolemy.actor.lib.hoc.CaseDirector" -> CASE;
            default -> null;
        };
    }
    /** Whether it only chooses among refinements, which then run as if they were under the director around it. */
    public boolean isQuasiTransparent() {
        return this == MODAL || this == CASE;
    }
    /** Whether it has the parameter {@code iterations}. */
    public boolean countsIterations() {
        return this == SDF || this == SR || this == DDF;
    }
}
