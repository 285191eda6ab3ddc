package dev.rewind.model.internal.run;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.spi.Kernel;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.de.Depths;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.VariableState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A discrete-event model as many kernel processes, so that it can run in parallel. */
public final class EventNetwork {

    final Depths depths;
    final EventOrder order;
    final long start;
    /** The model's time at the kernel's time 0. */
    final long origin;

    /** Whether delays hand on their tokens as they arrive. That gives workers lookahead, and only costs a lone one time. */
    final boolean sendsEarly;

    private final List<Partition> partitions = new ArrayList<>();
    private final Map<Object, Object> groups = new HashMap<>();

    private EventNetwork(Level top, Environment environment, boolean sendsEarly) {
        this.sendsEarly = sendsEarly;
        depths = new Depths(top);
        order = new EventOrder(depths.count(), environment.semantics().firstMicrostep());
        start = top.settings.start(environment.timeScale());
        origin = Math.min(start, 0);
    }

    /** Adds a model's processes to a kernel. */
    public static EventNetwork addTo(Kernel kernel, Level top, Environment environment, boolean forSeveralWorkers) {
        EventNetwork network = new EventNetwork(top, environment, forSeveralWorkers);
        network.partition(top, environment, kernel);
        return network;
    }

    /** Called by each process in turn once its actors are initialized. */
    void started(Partition partition) {
        if (partition.id() == partitions.size() - 1) {
            Footprints.plan(partitions.stream()
                    .flatMap(each -> Stream.ofNullable(each.alone))
                    .toList());
        }
    }

    /** The sum of the hashes of all tokens. */
    public long digest() {
        return partitions.stream().mapToLong(Partition::digest).sum();
    }

    private void partition(Level top, Environment environment, Kernel kernel) {
        joinWhatSharesState(environment);
        Map<Object, List<Member>> members = new LinkedHashMap<>();
        top.members.forEach(member ->
                members.computeIfAbsent(group(member), key -> new ArrayList<>()).add(member));
        Map<Object, List<Object>> states = new HashMap<>();
        for (Member member : environment.members) {
            states.computeIfAbsent(group(member.outermost()), key -> new ArrayList<>())
                    .addAll(Composite.stateOf(member));
        }
        for (Variable variable : environment.variables.all()) {
            VariableState cell = variable.cell();
            if (cell != null) {
                states.computeIfAbsent(group(variable), key -> new ArrayList<>())
                        .add(cell);
            }
        }

        for (Map.Entry<Object, List<Member>> group : members.entrySet()) {
            Partition partition = new Partition(
                    partitions.size(), this, group.getValue(), requireNonNull(states.get(group.getKey())));
            partitions.add(partition);
            kernel.add(partition);
        }
        environment.members.forEach(member -> Composite.hostIn(member, partition(member.outermost())));
        top.members.forEach(member -> connect(member, kernel));
    }

    static Partition partition(Member member) {
        return (Partition) member.director();
    }

    private static void connect(Member member, Kernel kernel) {
        for (OutputPort output : Stream.concat(member.outputs.stream(), member.hiddenOutputs.stream())
                .toList()) {
            boolean instant = member.inputs.stream().allMatch(output::dependsOn);
            for (OutputPort.Connection connection : output.connections) {
                kernel.connect(
                        partition(member).id(),
                        partition(connection.input().member).id(),
                        instant);
            }
        }
    }

    /** A changing variable is joined with those that follow it and with its users, and a channel with its senders. */
    private void joinWhatSharesState(Environment environment) {
        for (Variable variable : environment.variables.all()) {
            if (variable.cell() != null) {
                variable.users().forEach(user -> join(variable, ((Member) user).outermost()));
                variable.downstream().forEach(dependent -> join(variable, dependent));
            }
        }
        for (Member member : environment.members) {
            member.hiddenInputs.forEach(
                    input -> input.sources.forEach(source -> join(member.outermost(), source.member.outermost())));
        }
    }

    private void join(Object a, Object b) {
        if (!group(a).equals(group(b))) {
            groups.put(group(b), group(a));
        }
    }

    private Object group(Object part) {
        Object above = groups.get(part);
        if (above == null) {
            return part;
        }
        Object root = group(above);
        groups.put(part, root);
        return root;
    }
}
