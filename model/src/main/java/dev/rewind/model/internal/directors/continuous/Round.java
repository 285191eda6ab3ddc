package dev.rewind.model.internal.directors.continuous;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.ParameterReader;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One evaluation of a continuous model: every actor fires once its inputs are known. The order is found once. */
final class Round {
    /** A firing, with the inputs that are still unknown at it. */
    private record Turn(Member member, int index, List<InputPort> unknown) {}

    private final Level level;
    private final List<Turn> turns = new ArrayList<>();
    private final List<Member> commitOrder = new ArrayList<>();
    private final Map<Member, Integer> indexes = new HashMap<>();
    private final Set<OutputPort> known = new HashSet<>();
    private final boolean[] fired;

    /** An algebraic loop is an error. */
    Round(Level level) {
        this.level = level;
        fired = new boolean[level.members.size()];
        known.addAll(level.entries);
        List<Member> readers = level.members.stream()
                .filter(member -> member.actor() instanceof ParameterReader
                        && member.inputs.stream().anyMatch(InputPort::isConnected))
                .toList();
        Deque<Member> candidates = new ArrayDeque<>(level.members);
        for (Member member = candidates.poll(); member != null; member = candidates.poll()) {
            Member next = member;
            if (readers.stream()
                    .allMatch(reader ->
                            reader.equals(next) || indexes.containsKey(reader) || !next.node.isWithin(reader.node))) {
                consider(member, candidates);
            }
        }
        List<Member> stuck = level.members.stream()
                .filter(member -> !indexes.containsKey(member) || !known.containsAll(member.outputs))
                .toList();
        if (!stuck.isEmpty()) {
            List<Member> loop = loopAmong(stuck);
            throw loop.get(0)
                    .node
                    .fault("it is in an algebraic loop: "
                            + loop.stream()
                                    .map(member -> member.node.fullName())
                                    .collect(Collectors.joining(", ")) + "; put an Integrator or a TimeDelay in it");
        }
    }

    private void consider(Member member, Deque<Member> candidates) {
        List<InputPort> unknown = member.inputs.stream()
                .filter(input -> !known.containsAll(input.sources))
                .toList();
        if (!unknown.isEmpty() && !member.firesEarly()) {
            return;
        }
        List<OutputPort> settled = member.outputs.stream()
                .filter(output -> !known.contains(output) && unknown.stream().noneMatch(output::dependsOn))
                .toList();
        if (settled.isEmpty() && (indexes.containsKey(member) || !unknown.isEmpty())) {
            return;
        }
        if (indexes.putIfAbsent(member, commitOrder.size()) == null) {
            commitOrder.add(member);
        }
        turns.add(new Turn(member, requireNonNull(indexes.get(member)), unknown));
        known.addAll(settled);
        settled.forEach(output -> output.connections.stream()
                .map(connection -> connection.input().member)
                .filter(other -> !other.equals(level.boundary))
                .forEach(candidates::add));
        if (member.actor() instanceof ParameterReader) {
            level.members.stream()
                    .filter(other -> other.node.isWithin(member.node))
                    .forEach(candidates::add);
        }
    }

    /** Walks back along unknown signals until an actor comes up again. */
    private List<Member> loopAmong(List<Member> stuck) {
        List<Member> path = new ArrayList<>();
        Member member = stuck.get(0);
        while (!path.contains(member)) {
            path.add(member);
            Optional<OutputPort> source = member.inputs.stream()
                    .flatMap(input -> input.sources.stream())
                    .filter(output -> !known.contains(output))
                    .findFirst();
            if (source.isEmpty()) {
                return stuck;
            }
            member = source.get().member;
        }
        return path.subList(path.indexOf(member), path.size());
    }

    /** Makes every signal absent. */
    void clear() {
        level.members.forEach(Member::dropOffered);
        for (InputPort exit : level.exits) {
            for (int channel = 0; channel < exit.width(); channel++) {
                exit.receiver(channel).forget();
            }
        }
    }

    void fire() {
        for (Turn turn : turns) {
            turn.unknown.forEach(input -> input.setKnown(false));
            try {
                fired[turn.index] = !turn.member.isRetired() && turn.member.fire();
            } finally {
                turn.unknown.forEach(input -> input.setKnown(true));
            }
        }
    }

    /** Commits the actors that fired in the last round. */
    void commit() {
        for (int index = 0; index < commitOrder.size(); index++) {
            if (fired[index]) {
                commitOrder.get(index).commit();
            }
        }
    }
}
