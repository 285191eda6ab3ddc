package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;

/** A state of a state machine. */
final class State {
    final MomlObject node;
    final int number;
    final boolean isFinal;
    final List<Transition> outgoing = new ArrayList<>();
    /** Set by the director of a modal model. */
    List<Member> refinements = List.of();

    State(MomlObject node, int number, boolean isFinal) {
        this.node = node;
        this.number = number;
        this.isFinal = isFinal;
    }
}
