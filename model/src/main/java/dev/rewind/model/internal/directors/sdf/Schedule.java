package dev.rewind.model.internal.directors.sdf;

import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.state.DirectorState;
import java.util.List;
import java.util.Map;

/**
 * One iteration of a dataflow graph.
 *
 * @param runs the firings, in order
 * @param boundaryRates the tokens that pass each entry and exit in an iteration
 * @param initialExits the tokens that reach each exit during initialization
 * @param rates the rates that this schedule was made for
 */
record Schedule(
        List<Run> runs,
        Map<ActorPort, Integer> boundaryRates,
        Map<ActorPort, Integer> initialExits,
        List<Integer> rates)
        implements DirectorState.Plan {
    /** Immutable collections are what a snapshot can hold. */
    Schedule {
        boundaryRates = Map.copyOf(boundaryRates);
        initialExits = Map.copyOf(initialExits);
    }

    /** Firings of one actor in a row. */
    record Run(Member member, int firings) {}
}
