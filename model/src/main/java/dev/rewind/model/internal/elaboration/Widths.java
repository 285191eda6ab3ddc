package dev.rewind.model.internal.elaboration;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Infers the widths of the relations that leave theirs open. */
final class Widths {
    /** A side that is to be as wide as some others together. */
    record Match(PortSide side, List<PortSide> others) {
        List<RelationGroup> one() {
            return side.wires();
        }

        List<RelationGroup> other() {
            return others.stream().flatMap(each -> each.wires().stream()).toList();
        }
    }

    private Widths() {}

    /** The two sides of a composite's port must match; an actor's wish counts only where that leaves a choice. */
    static void infer(List<RelationGroup> wires, List<Match> required, List<Match> wished) {
        for (RelationGroup wire : wires) {
            if (wire.width == RelationGroup.OPEN
                    && wire.ends.stream().anyMatch(end -> !end.side().isMultiport())) {
                wire.width = 1;
            }
        }
        Map<RelationGroup, List<Match>> matches = new HashMap<>();
        for (List<Match> added : List.of(required, wished)) {
            for (Match match : added) {
                Stream.concat(match.one().stream(), match.other().stream())
                        .forEach(wire -> matches.computeIfAbsent(wire, key -> new ArrayList<>())
                                .add(match));
            }
            propagate(added, matches);
        }
        // What nothing decides gets one channel, narrowest sides first, so that a sum of links comes out as a sum.
        List<RelationGroup> open = wires.stream()
                .filter(wire -> wire.width == RelationGroup.OPEN)
                .sorted(Comparator.comparingInt(wire -> -mostLinks(wire)))
                .toList();
        for (RelationGroup wire : open) {
            if (wire.width == RelationGroup.OPEN) {
                wire.width = wire.ends.size() > 1 ? 1 : 0;
                propagate(matches.getOrDefault(wire, List.of()), matches);
            }
        }
    }

    private static int mostLinks(RelationGroup wire) {
        return wire.ends.stream().mapToInt(end -> end.side().links.size()).max().orElse(0);
    }

    private static void propagate(List<Match> first, Map<RelationGroup, List<Match>> matches) {
        Deque<Match> waiting = new ArrayDeque<>(first);
        for (Match match = waiting.poll(); match != null; match = waiting.poll()) {
            for (RelationGroup solved : solve(match)) {
                waiting.addAll(matches.getOrDefault(solved, List.of()));
            }
        }
    }

    /** Gives widths to the open wires of one side if the other decides them, and returns those wires. */
    private static List<RelationGroup> solve(Match match) {
        List<RelationGroup> openHere = open(match.one());
        List<RelationGroup> openThere = open(match.other());
        if (openHere.isEmpty() == openThere.isEmpty()) {
            return List.of();
        }
        List<RelationGroup> open = openHere.isEmpty() ? openThere : openHere;
        int missing = Math.max(0, (known(match.one()) - known(match.other())) * (openHere.isEmpty() ? 1 : -1));
        if (missing != 0 && missing != open.size() && open.stream().distinct().count() > 1) {
            return List.of();
        }
        open.forEach(wire -> wire.width = missing / open.size());
        return open;
    }

    private static List<RelationGroup> open(List<RelationGroup> wires) {
        return wires.stream().filter(wire -> wire.width == RelationGroup.OPEN).toList();
    }

    private static int known(List<RelationGroup> wires) {
        return wires.stream().mapToInt(wire -> Math.max(0, wire.width)).sum();
    }
}
