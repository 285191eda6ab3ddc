package dev.rewind.model.internal.parameters;

import dev.rewind.model.Input;

/** An actor, as the parameters that it reads or declares know it. */
public interface VariableUser {
    /** While the model loads: the type of a variable has risen, so the actor's type rules have to be applied again. */
    void retype();
    /** Notes that one of its variables can change during the run. */
    void expectChanges();
    /** A parameter that it declared has a new value. */
    void changed(Variable variable);
    /** Declares the input of a parameter; if automatic, it is read at the start of each firing. */
    Input declarePort(Variable variable, boolean automatic);
    /** Makes an assignment when the present tag or iteration ends. */
    void setLater(Assignment assignment);
}
