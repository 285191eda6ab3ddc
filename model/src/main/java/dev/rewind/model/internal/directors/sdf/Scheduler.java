package dev.rewind.model.internal.directors.sdf;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.state.Receiver;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.MomlObject;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Solves the balance equations of a dataflow graph, and finds an order of firings that has its tokens ready. */
final class Scheduler {
    private static final int MOST_FIRINGS = 1 << 24;
    private static final int MOST_WAITING = 1 << 22;
    private static final int MOST_RUNS = 1 << 22;

    /** An actor, or one port of the boundary, whose firings are the tokens that pass it. */
    private static final class Vertex {
        final MomlObject node;
        final @Nullable Member member;
        final List<Edge> in = new ArrayList<>();
        final List<Edge> out = new ArrayList<>();
        BigFraction ratio = BigFraction.ZERO;

        @Nullable
        Vertex reachedFrom;

        int firings;
        boolean queued;

        Vertex(MomlObject node, @Nullable Member member) {
            this.node = node;
            this.member = member;
        }
    }

    private static final class Edge {
        final Vertex from;
        final Vertex to;
        final int produced;
        final int consumed;
        long tokens;

        Edge(Vertex from, Vertex to, int produced, int consumed, long tokens) {
            this.from = from;
            this.to = to;
            this.produced = produced;
            this.consumed = consumed;
            this.tokens = tokens;
        }
    }

    private final Level level;
    private final Map<Object, Vertex> vertices = new LinkedHashMap<>();

    private Scheduler(Level level) {
        this.level = level;
    }

    /** The rates of all ports, for telling whether a schedule still holds. */
    static List<Integer> rates(Level level) {
        List<Integer> rates = new ArrayList<>();
        for (Member member : level.members) {
            member.call(actor -> {
                member.inputs.forEach(input -> rates.add(input.consumption()));
                member.outputs.forEach(output -> rates.add(output.production()));
            });
        }
        return rates;
    }

    /** Before the run, the schedule counts on the declared initial tokens; during it, on those that wait. */
    static Schedule schedule(Level level, boolean running) {
        return new Scheduler(level).solve(running);
    }

    private Schedule solve(boolean running) {
        List<Integer> rates = rates(level);
        level.members.forEach(member -> vertices.put(member, new Vertex(member.node, member)));
        level.entries.forEach(entry -> vertices.put(entry, new Vertex(entry.node, null)));
        level.exits.forEach(exit -> vertices.put(exit, new Vertex(exit.node, null)));
        Set<Receiver> fed = new HashSet<>();
        level.members.forEach(member -> member.outputs.forEach(output -> connect(output, running, fed)));
        level.entries.forEach(entry -> connect(entry, running, fed));
        balance();
        Map<ActorPort, Integer> boundaryRates = new HashMap<>();
        Map<ActorPort, Integer> initialExits = new HashMap<>();
        level.entries.forEach(entry -> boundaryRates.put(entry, vertex(entry).firings));
        for (InputPort exit : level.exits) {
            boundaryRates.put(exit, vertex(exit).firings);
            initialExits.put(exit, (int) vertex(exit).in.stream()
                    .mapToLong(edge -> edge.tokens)
                    .min()
                    .orElse(0));
        }
        return new Schedule(order(), boundaryRates, initialExits, rates);
    }

    private Vertex vertex(ActorPort port) {
        return requireNonNull(vertices.get(port.member.equals(level.boundary) ? port : port.member));
    }

    private void connect(OutputPort output, boolean running, Set<Receiver> fed) {
        Vertex from = vertex(output);
        for (OutputPort.Connection connection : output.connections) {
            InputPort input = connection.input();
            Vertex to = vertex(input);
            Receiver receiver = input.receiver(connection.inputChannel());
            if (!fed.add(receiver)) {
                throw input.node.fault(
                        "more than one output sends to one of its channels, which dataflow cannot order; use a Commutator");
            }
            long tokens = running
                    ? receiver.size()
                    : connection.initialTokens().size() + (from.member == null ? 0 : output.initialProduction());
            Edge edge = new Edge(
                    from,
                    to,
                    from.member == null ? 1 : output.production(),
                    to.member == null ? 1 : input.consumption(),
                    tokens);
            if (edge.produced < 0 || edge.consumed < 0) {
                throw (edge.produced < 0 ? output : input).node.fault("its rate is negative");
            }
            from.out.add(edge);
            to.in.add(edge);
        }
    }

    private void balance() {
        List<List<Vertex>> islands = new ArrayList<>();
        for (Vertex vertex : vertices.values()) {
            if (vertex.ratio.equals(BigFraction.ZERO)) {
                List<Vertex> part = spread(vertex);
                count(part);
                if (part.stream()
                        .allMatch(each -> each.member != null && edges(each).allMatch(Scheduler::carries))) {
                    islands.add(part);
                }
            }
        }
        boolean several = !islands.isEmpty() && islands.get(0).size() < level.members.size();
        if (several && !level.settings.get("allowDisconnectedGraphs").booleanValue()) {
            throw level.settings.node.fault("these actors are not connected to the others: "
                    + names(islands.get(islands.size() - 1)) + "; connect them, or set allowDisconnectedGraphs");
        }
    }

    private static Stream<Edge> edges(Vertex vertex) {
        return Stream.concat(vertex.in.stream(), vertex.out.stream());
    }

    private static boolean carries(Edge edge) {
        return edge.produced > 0 && edge.consumed > 0;
    }

    /** Gives everything that is connected to a vertex its rate of firing relative to that one. */
    private static List<Vertex> spread(Vertex first) {
        first.ratio = BigFraction.ONE;
        List<Vertex> part = new ArrayList<>(List.of(first));
        for (int next = 0; next < part.size(); next++) {
            Vertex vertex = part.get(next);
            for (Edge edge : edges(vertex).filter(Scheduler::carries).toList()) {
                boolean forward = edge.from.equals(vertex);
                Vertex other = forward ? edge.to : edge.from;
                BigFraction ratio = vertex.ratio.multiply(
                        forward
                                ? new BigFraction(edge.produced, edge.consumed)
                                : new BigFraction(edge.consumed, edge.produced));
                if (ratio.getNumerator().max(ratio.getDenominator()).bitLength() > Integer.SIZE) {
                    throw tooOften(ratio.compareTo(BigFraction.ONE) > 0 ? other : first);
                }
                if (other.ratio.equals(BigFraction.ZERO)) {
                    other.ratio = ratio;
                    other.reachedFrom = vertex;
                    part.add(other);
                } else if (!other.ratio.equals(ratio)) {
                    throw edge.to.node.fault("the rates are inconsistent, so tokens would pile up or run out, around "
                            + names(cycle(edge)));
                }
            }
        }
        return part;
    }

    /** The edge's ends, and the paths from them up to where they meet. */
    private static List<Vertex> cycle(Edge edge) {
        List<Vertex> one = new ArrayList<>();
        for (Vertex vertex = edge.from; vertex != null; vertex = vertex.reachedFrom) {
            one.add(vertex);
        }
        List<Vertex> cycle = new ArrayList<>();
        Vertex meeting = edge.to;
        while (!one.contains(meeting)) {
            cycle.add(0, meeting);
            meeting = requireNonNull(meeting.reachedFrom);
        }
        cycle.addAll(0, one.subList(0, one.indexOf(meeting) + 1));
        return cycle;
    }

    /** The least whole numbers of firings. A part that faces a rate of 0 cannot fire at all. */
    private void count(List<Vertex> part) {
        BigInteger multiple = BigInteger.ONE;
        boolean blocked = false;
        for (Vertex vertex : part) {
            BigInteger denominator = vertex.ratio.getDenominator();
            multiple = multiple.multiply(denominator).divide(multiple.gcd(denominator));
            blocked |= vertex.in.stream().anyMatch(edge -> edge.produced == 0 && edge.consumed > 0)
                    || vertex.out.stream().anyMatch(edge -> edge.consumed == 0 && edge.produced > 0);
        }
        for (Vertex vertex : part) {
            BigFraction firings = vertex.ratio
                    .multiply(multiple)
                    .multiply(level.settings.get("vectorizationFactor").intValue());
            if (firings.compareTo(new BigFraction(MOST_FIRINGS)) > 0) {
                throw tooOften(vertex);
            }
            vertex.firings = blocked ? 0 : firings.intValue();
        }
    }

    private static Fault tooOften(Vertex vertex) {
        return vertex.node.fault(
                "the rates would have it fire more often in one iteration than the limit of " + MOST_FIRINGS);
    }

    /** Starts with the last ready actor in the file, fires each as often as it can in one go, and goes depth first. */
    private List<Schedule.Run> order() {
        for (OutputPort entry : level.entries) {
            vertex(entry).out.forEach(edge -> edge.tokens += vertex(entry).firings);
        }
        Deque<Vertex> ready = new ArrayDeque<>();
        vertices.values().stream().filter(Scheduler::claim).forEach(ready::addFirst);
        List<Schedule.Run> runs = new ArrayList<>();
        for (Vertex vertex = ready.poll(); vertex != null; vertex = ready.poll()) {
            vertex.queued = false;
            int firings = possible(vertex);
            runs.add(new Schedule.Run(requireNonNull(vertex.member), firings));
            vertex.firings -= firings;
            vertex.in.forEach(edge -> edge.tokens -= (long) firings * edge.consumed);
            vertex.out.forEach(edge -> edge.tokens += (long) firings * edge.produced);
            if (vertex.out.stream().anyMatch(edge -> edge.tokens > MOST_WAITING)) {
                throw vertex.node.fault(
                        "the rates would have more of its tokens wait than the limit of " + MOST_WAITING);
            }
            if (runs.size() > MOST_RUNS) {
                throw vertex.node.fault(
                        "the rates would make the schedule longer than the limit of " + MOST_RUNS + " turns");
            }
            vertex.out.stream().map(edge -> edge.to).filter(Scheduler::claim).forEach(ready::addFirst);
        }
        List<Vertex> stuck = vertices.values().stream()
                .filter(vertex -> vertex.member != null && vertex.firings > 0)
                .toList();
        if (!stuck.isEmpty()) {
            throw stuck.get(0)
                    .node
                    .fault("deadlock: a loop has too few initial tokens, so these cannot fire: " + names(stuck)
                            + "; put a SampleDelay in it");
        }
        return runs;
    }

    private static boolean claim(Vertex vertex) {
        boolean claimed = vertex.member != null && !vertex.queued && possible(vertex) > 0;
        vertex.queued |= claimed;
        return claimed;
    }

    private static int possible(Vertex vertex) {
        long firings = vertex.firings;
        for (Edge edge : vertex.in) {
            firings = edge.consumed == 0 ? firings : Math.min(firings, edge.tokens / edge.consumed);
        }
        return (int) firings;
    }

    private static String names(List<Vertex> list) {
        return list.stream().map(vertex -> vertex.node.fullName()).collect(Collectors.joining(", "));
    }
}
