package dev.rewind.cluster.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides when a node that Pekko cannot reach is lost. Pekko's detector goes by the clock, so after a pause of this JVM
 * (Ctrl-Z, a laptop's sleep) it blames all the others until their next heartbeat. Rounds only pass while this JVM runs.
 */
final class Suspects<N> {
    static final int ROUNDS = 4;

    private Map<N, Integer> rounds = Map.of();

    /** Takes the nodes that are out of reach now, and returns those that were so in each of the last rounds. */
    List<N> convict(Collection<N> unreachable) {
        Map<N, Integer> next = new HashMap<>();
        unreachable.forEach(node -> next.put(node, Math.min(ROUNDS, rounds.getOrDefault(node, 0) + 1)));
        rounds = next;
        return unreachable.stream()
                .filter(node -> next.getOrDefault(node, 0) == ROUNDS)
                .toList();
    }
}
