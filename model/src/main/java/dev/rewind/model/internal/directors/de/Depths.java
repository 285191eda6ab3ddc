package dev.rewind.model.internal.directors.de;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.WirelessChannel;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Orders the events of one tag: by the depth of their port, then by their actor's priority, then by actor in file order. */
public final class Depths {
    private final Map<ActorPort, Integer> depths = new HashMap<>();
    private final Map<Member, Integer> channelDepths = new HashMap<>();
    private final Set<InputPort> open = new LinkedHashSet<>();
    private final Map<InputPort, Integer> ranks = new HashMap<>();
    private int count;

    /** Also sets each member's rank. A loop without a delay is an error. */
    public Depths(Level level) {
        List<Member> members = level.members;
        int[] places = places(members);
        TreeSet<Long> keys = new TreeSet<>();
        long[] actorKeys = new long[members.size()];
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            if (member.actor() instanceof WirelessChannel) {
                channelDepths.put(
                        member,
                        member.hiddenInputs.stream().mapToInt(this::fedAt).max().orElse(0));
            }
            int deepestInput = 0;
            for (InputPort input : member.inputs) {
                deepestInput = Math.max(deepestInput, depth(input));
                keys.add(key(depth(input), places[index]));
            }
            actorKeys[index] =
                    key(member.outputs.stream().mapToInt(this::depth).min().orElse(deepestInput), places[index]);
            keys.add(actorKeys[index]);
        }
        long[] sorted = keys.stream().mapToLong(Long::longValue).toArray();
        count = sorted.length;
        for (int index = 0; index < members.size(); index++) {
            members.get(index).rank = Arrays.binarySearch(sorted, actorKeys[index]);
            for (InputPort input : members.get(index).inputs) {
                ranks.put(input, Arrays.binarySearch(sorted, key(depth(input), places[index])));
            }
        }
    }

    /** The number of different ranks. */
    public int count() {
        return count;
    }

    public int rank(InputPort input) {
        return requireNonNull(ranks.get(input));
    }

    /** Each actor's place among those of one depth. */
    private static int[] places(List<Member> members) {
        int[] priorities = members.stream().mapToInt(Depths::priority).toArray();
        List<Integer> sorted = IntStream.range(0, priorities.length)
                .boxed()
                .sorted(Comparator.comparingInt(index -> priorities[index]))
                .toList();
        int[] places = new int[priorities.length];
        for (int place = 0; place < places.length; place++) {
            places[sorted.get(place)] = place;
        }
        return places;
    }

    private static int priority(Member member) {
        for (MomlObject property :
                member.node.children(MomlObject.Kind.PROPERTY).values()) {
            if (property.className().equals("ptolemy.actor.parameters.Priority")) {
                Variable priority = requireNonNull(member.environment.variables.of(property));
                if (priority.cell() != null) {
                    throw property.fault("a priority cannot change during a run; give it a constant");
                }
                try {
                    return priority.hasValue() ? priority.intValue() : 0;
                } catch (ModelException wrong) {
                    throw property.blame(wrong);
                }
            }
        }
        return 0;
    }

    private static long key(int depth, int index) {
        return ((long) depth << Integer.SIZE) | index;
    }

    private int depth(OutputPort output) {
        if (output.entrance != null) {
            return 0;
        }
        if (output.member.actor() instanceof WirelessChannel && output.station != null) {
            return channelDepths.getOrDefault(output.member, 0);
        }
        Integer known = depths.get(output);
        if (known == null) {
            known = 0;
            for (InputPort input : output.member.inputs) {
                known = output.dependsOn(input) ? Math.max(known, depth(input)) : known;
            }
            depths.put(output, known);
        }
        return known;
    }

    private int depth(InputPort input) {
        Integer known = depths.get(input);
        if (known != null) {
            return known;
        }
        if (!open.add(input)) {
            String loop = open.stream()
                    .dropWhile(port -> !port.equals(input))
                    .map(port -> port.member.node.fullName())
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw input.member.node.fault(
                    "it is in a loop without a delay: " + loop + "; put a TimedDelay in it, whose delay may be 0");
        }
        int depth = 0;
        for (InputPort other : input.member.inputs) {
            depth = other.equivalence == input.equivalence ? Math.max(depth, fedAt(other)) : depth;
        }
        open.remove(input);
        for (InputPort other : input.member.inputs) {
            if (other.equivalence == input.equivalence) {
                depths.put(other, depth);
            }
        }
        return depth;
    }

    private int fedAt(InputPort input) {
        int depth = 0;
        for (OutputPort source : input.sources) {
            depth = Math.max(depth, depth(source) + 1);
        }
        return depth;
    }
}
