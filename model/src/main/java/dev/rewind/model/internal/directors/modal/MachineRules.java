package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.spi.MomlObject;

/** The three kinds of state machine. A machine is given one, and asks nothing else about versions. */
enum MachineRules {
    /** Version 8's older family, {@code ptolemy.domains.fsm}. */
    OLD_FAMILY,
    /** Version 8's {@code ptolemy.domains.modal}. */
    MODAL,
    /** Version 11's, for files of either family. */
    LATER;

    static MachineRules of(MomlObject machine, PtolemyVersion version) {
        return version == PtolemyVersion.V11 ? LATER : Containers.isOldFamily(machine) ? OLD_FAMILY : MODAL;
    }
    /** Whether an absent input has the value that it last had. */
    boolean keepsAbsentValues() {
        return this == OLD_FAMILY;
    }
    /** Whether an absent input is nil. If it is neither this nor kept, it is undefined. */
    boolean absentIsNil() {
        return this == MODAL;
    }
    /** Whether a machine asks for a firing after a transition even without a modal model, and at the start. */
    boolean requestsFirings() {
        return this != OLD_FAMILY;
    }
    /** Whether there are immediate, termination and error transitions, {@code history}, {@code timeout} and {@code probability}. */
    boolean hasLaterTransitions() {
        return this == LATER;
    }
    /** Whether time stands still in a refinement whose state is not current. */
    boolean suspends() {
        return this != OLD_FAMILY;
    }
    /** Whether a suspended clock stops at the refinement's last firing, and not at the transition. */
    boolean stopsAtLastFiring() {
        return this == LATER;
    }
    /** Whether a reset comes before the set actions. */
    boolean resetsFirst() {
        return this == MODAL;
    }
    /** Whether the modal model retires with a refinement, and an output that nothing wrote is absent to the controller. */
    boolean followsRefinements() {
        return this == OLD_FAMILY;
    }
    /** Whether the refinements named after a retired one still fire. */
    boolean firesPastRetired() {
        return this == LATER;
    }
}
