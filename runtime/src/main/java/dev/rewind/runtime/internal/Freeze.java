package dev.rewind.runtime.internal;

/** The reasons why an object may not be written. */
enum Freeze {
    /** It is an error once there is anything to roll back. */
    STATIC {
        @Override
        void check(Object what) {
            if (Ownership.armed || Ambient.inSimulation()) {
                throw new IllegalStateException("[static-state] write to " + what
                        + ", which a static field reaches, so no rollback could undo it."
                        + " Give each owner its own copy, or mark the static field @Untracked.");
            }
        }
    },

    /** It is an error inside a simulation only: the rest of the program may use a woven library as it always has. */
    LIBRARY {
        @Override
        void check(Object what) {
            if (Ambient.inSimulation()) {
                STATIC.check(what);
            }
        }
    },

    /** It is an error inside a simulation; between runs the object is the user's again. */
    SHARED {
        @Override
        void check(Object what) {
            if (Ambient.inSimulation()) {
                throw new IllegalStateException("[shared-state] write to " + what
                        + ", which several processes reach and which is therefore frozen."
                        + " Give each process its own copy, or let one process own it and send that process events.");
            }
        }
    };

    /** Throws if writing is an error now. */
    abstract void check(Object what);
}
