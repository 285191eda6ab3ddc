package dev.rewind.model.internal.directors;

import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.moml.Containers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which of an actor's inputs must be handled together, and for a composite, which outputs depend on which. */
public final class Causality {
    private Causality() {}

    /** For an actor that delays and has no port parameter, only inputs with a common dependent output are equivalent. */
    public static void ofActor(Member member) {
        boolean delays = member.outputs.stream()
                .anyMatch(output -> !member.inputs.stream().allMatch(output::dependsOn));
        if (delays) {
            group(
                    member,
                    member.inputs.stream()
                            .map(input -> Set.<Object>copyOf(member.outputs.stream()
                                    .filter(output -> output.dependsOn(input))
                                    .toList()))
                            .toList());
        }
    }

    /** A composite takes both from the paths inside it, whose actors must have been done. For some, every output depends on every input. */
    public static void ofComposite(Member member, Level inside) {
        DirectorKind kind = inside.settings.kind;
        if (kind.isQuasiTransparent()
                || kind == DirectorKind.ITERATION
                || Containers.roleOf(member.node) == Containers.Role.ENABLED
                || (kind == DirectorKind.DE && member.environment.semantics().sharedMicrosteps())) {
            return;
        }
        List<Set<Object>> reached = new ArrayList<>();
        for (InputPort input : member.inputs) {
            Set<Object> marks = new HashSet<>();
            inside.entries.stream()
                    .filter(entry -> input.equals(entry.entrance))
                    .forEach(entry -> follow(entry, marks));
            for (int i = 0; i < inside.exits.size(); i++) {
                if (input.parameter == null && !marks.contains(inside.exits.get(i))) {
                    member.outputs.get(i).independentOf(input);
                }
            }
            reached.add(marks);
        }
        group(member, reached);
    }

    private static void follow(OutputPort output, Set<Object> marks) {
        for (OutputPort.Connection connection : output.connections) {
            InputPort input = connection.input();
            if (marks.add(input) && input.member.inputs.contains(input)) {
                marks.add(List.of(input.member, input.equivalence));
                input.member.outputs.stream()
                        .filter(next -> next.dependsOn(input))
                        .forEach(next -> follow(next, marks));
            }
        }
    }

    /** Makes inputs equivalent if what they reach overlaps. */
    private static void group(Member member, List<Set<Object>> reached) {
        List<InputPort> inputs = member.inputs;
        if (inputs.stream().anyMatch(input -> input.parameter != null)) {
            return;
        }
        for (int i = 0; i < inputs.size(); i++) {
            inputs.get(i).equivalence = i;
            for (int earlier = 0; earlier < i; earlier++) {
                int old = inputs.get(earlier).equivalence;
                if (old != i && !Collections.disjoint(reached.get(i), reached.get(earlier))) {
                    for (InputPort input : inputs.subList(0, i)) {
                        input.equivalence = input.equivalence == old ? i : input.equivalence;
                    }
                }
            }
        }
    }
}
