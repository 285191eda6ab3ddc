package dev.rewind.model.internal.directors;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Terminal;
import dev.rewind.model.internal.state.Progress;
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
        List<Run> runs, Map<Terminal, Integer> boundaryRates, Map<Terminal, Integer> initialExits, List<Integer> rates)
        implements Progress.Plan {
    /** Firings of one actor in a row. */
    record Run(Member member, int firings) {}
}
