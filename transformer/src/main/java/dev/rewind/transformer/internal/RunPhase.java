package dev.rewind.transformer.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** When code runs, from the most sheltered time to the least. */
public enum RunPhase {
    /** Only while a class is initialized. */
    LOADING,
    /** Only from a main method, around the run. */
    MAIN,
    /** At any time, so possibly under a checkpoint. */
    RUNNING;

    /** The phase of a function that is made in this phase. */
    public RunPhase deferredIf(boolean deferred) {
        return deferred && this == LOADING ? RUNNING : this;
    }

    /**
     * Gives each method whose callers are all known the latest of their phases.
     *
     * @param <M> a method; a phase stands for any code of that phase
     */
    public static final class Graph<M> {
        private record Edge(Object caller, Object callee, boolean deferred) {}

        private final List<Edge> edges = new ArrayList<>();
        private final Map<Object, RunPhase> phases = new HashMap<>();

        /** Notes a call to a method that no unseen code can call. */
        public void call(Object caller, M callee, boolean deferred) {
            if (!caller.equals(callee)) {
                edges.add(new Edge(caller, callee, deferred));
                phases.put(callee, LOADING);
            }
        }

        public void solve() {
            boolean changed = true;
            while (changed) {
                changed = false;
                for (Edge edge : edges) {
                    RunPhase from = phase(edge.caller()).deferredIf(edge.deferred());
                    if (from.compareTo(phase(edge.callee())) > 0) {
                        phases.put(edge.callee(), from);
                        changed = true;
                    }
                }
            }
        }

        public RunPhase phase(Object code) {
            return code instanceof RunPhase phase ? phase : phases.getOrDefault(code, RUNNING);
        }
    }
}
