package dev.rewind.model.internal.directors.fixedpoint;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.ParameterReader;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An order in which the actors of a level reach a fixed point in few passes. It is found once. */
final class FiringOrder {
    private final Level level;
    private final List<Member> readers;
    private final Set<Member> order = new LinkedHashSet<>();
    private final Set<OutputPort> known = new HashSet<>();
    private final Deque<Member> candidates;

    FiringOrder(Level level) {
        this.level = level;
        known.addAll(level.entries);
        readers = level.members.stream()
                .filter(member -> member.actor() instanceof ParameterReader
                        && member.inputs.stream().anyMatch(InputPort::isConnected))
                .toList();
        candidates = new ArrayDeque<>(level.members);
        drain();
        // A non-strict actor may break a loop; whether it does shows only in the run.
        for (Member member : level.members) {
            if (member.isNonStrict() && !known.containsAll(member.outputs)) {
                place(member, member.outputs);
                drain();
            }
        }
    }

    /** Every actor; those that a loop of strict actors holds up come last. */
    List<Member> members() {
        return Stream.concat(order.stream(), level.members.stream()).distinct().toList();
    }
    /** The actors that read the port parameters of the composites around one, and so must fire before it. */
    List<Member> readersOf(Member member) {
        return readers.stream()
                .filter(reader -> !reader.equals(member) && member.node.isWithin(reader.node))
                .toList();
    }
    /** Fails if there is a loop of strict actors. */
    void requireNoLoop() {
        List<Member> stuck = level.members.stream()
                .filter(member -> !order.contains(member) || !known.containsAll(member.outputs))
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

    private void drain() {
        for (Member member = candidates.poll(); member != null; member = candidates.poll()) {
            if (order.containsAll(readersOf(member))) {
                consider(member);
            }
        }
    }

    private void consider(Member member) {
        List<InputPort> unknown = member.inputs.stream()
                .filter(input -> !known.containsAll(input.sources))
                .toList();
        if (!unknown.isEmpty() && !member.firesEarly()) {
            return;
        }
        List<OutputPort> settled = member.outputs.stream()
                .filter(output -> !known.contains(output) && unknown.stream().noneMatch(output::dependsOn))
                .toList();
        if (!settled.isEmpty() || (!order.contains(member) && unknown.isEmpty())) {
            place(member, settled);
        }
    }

    private void place(Member member, List<OutputPort> settled) {
        order.add(member);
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
}
