package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;

/** A transition of a state machine. */
final class Transition {
    /** When a transition is tried. */
    enum Group {
        PREEMPTIVE,
        ORDINARY,
        ERROR
    }

    final MomlObject node;
    final State source;
    final State destination;
    final Guard guard;
    final List<Action> outputActions = new ArrayList<>();
    final List<Action> setActions = new ArrayList<>();
    Group group = Group.ORDINARY;
    boolean resets;
    boolean isDefault;
    boolean nondeterministic;
    boolean immediate;
    boolean termination;
    /** Set by the director of a modal model. */
    List<Member> refinements = List.of();

    Transition(MomlObject node, State source, State destination, Guard guard) {
        this.node = node;
        this.source = source;
        this.destination = destination;
        this.guard = guard;
    }
}
