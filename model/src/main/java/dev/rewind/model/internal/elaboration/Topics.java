package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;

/** Wires each subscriber to the publishers of its channel, through the edges of the composites between them. */
final class Topics {
    /** The outside of a port that publishes or subscribes, and the level that it is in. */
    private record Party(
            PortSide side, String channel, boolean global, boolean pattern, Level level, MomlObject blamed) {}

    private record Reach(Party publisher, Level level) {}

    private final Environment environment;
    private final Hierarchy hierarchy;
    private final Links links;
    private final List<Party> subscribers = new ArrayList<>();
    /** By level and channel, the publishers that are offered there. */
    private final Map<Level, Map<String, List<Party>>> offers = new HashMap<>();

    private final Map<Reach, RelationGroup> relations = new HashMap<>();

    Topics(Environment environment, Hierarchy hierarchy, Links links) {
        this.environment = environment;
        this.hierarchy = hierarchy;
        this.links = links;
    }

    void link() {
        gather(environment.root());
        subscribers.forEach(this::subscribe);
    }

    private void gather(MomlObject composite) {
        Level level = requireNonNull(hierarchy.inside.get(composite));
        for (MomlObject entity : composite.instances()) {
            for (MomlObject port : entity.children(MomlObject.Kind.PORT).values()) {
                gather(port, entity, level);
            }
            if (Containers.isComposite(entity)) {
                gather(entity);
            }
        }
    }

    private void gather(MomlObject port, MomlObject entity, Level level) {
        PortSide side = links.outside(port);
        ActorPort terminal = side.terminal;
        Variable topic = terminal == null ? null : terminal.topic;
        boolean isPort = port.className().equals("ptolemy.actor.PublisherPort")
                || port.className().equals("ptolemy.actor.SubscriberPort");
        if (topic == null && !isPort) {
            return;
        }
        MomlObject holder = topic != null ? entity : port;
        String channel = (topic != null
                        ? topic
                        : environment.variables.declare(port, "channel", "", Type.STRING, Notation.TEMPLATE))
                .stringValue();
        if (channel.isBlank()) {
            throw holder.fault("it has no channel name");
        }
        boolean rich = environment.semantics().richPorts();
        boolean global = rich
                && declared(holder, "global", Type.BOOLEAN)
                        .map(Token::booleanValue)
                        .orElse(false);
        if (rich) {
            side.initialTokens = declared(port, "initialTokens", Type.UNKNOWN)
                    .map(tokens -> tokens.type().kind() == Type.Kind.ARRAY ? tokens.elements() : List.of(tokens))
                    .orElse(List.of());
        }
        Party party = new Party(
                side, channel, global, terminal instanceof InputPort input && input.subscribesToAll, level, holder);
        if (topic != null ? terminal instanceof InputPort : port.className().endsWith("SubscriberPort")) {
            subscribers.add(party);
            return;
        }
        for (Level at = level; at != null; at = global ? at.outer : null) {
            offers.computeIfAbsent(at, key -> new LinkedHashMap<>())
                    .computeIfAbsent(channel, key -> new ArrayList<>())
                    .add(party);
        }
    }

    private Optional<Token> declared(MomlObject owner, String name, Type type) {
        if (owner.property(name) == null) {
            return Optional.empty();
        }
        Variable variable = environment.variables.declare(owner, name, "", type, Notation.EXPRESSION);
        return variable.hasValue() ? Optional.of(variable.value()) : Optional.empty();
    }

    private void subscribe(Party subscriber) {
        Set<Party> found = new LinkedHashSet<>();
        Set<String> offered = new HashSet<>();
        for (Level at = subscriber.level;
                at != null && (subscriber.pattern || found.isEmpty());
                at = subscriber.global ? at.outer : null) {
            Map<String, List<Party>> here = offers.getOrDefault(at, Map.of());
            if (subscriber.pattern) {
                here.forEach(
                        (channel, publishers) -> found.addAll(matches(subscriber, channel) ? publishers : List.of()));
            } else {
                found.addAll(here.getOrDefault(subscriber.channel, List.of()));
            }
            if (found.isEmpty()) {
                offered.addAll(here.keySet());
            }
        }
        if (found.isEmpty()) {
            throw subscriber.blamed.fault("nothing publishes " + subscriber.channel + " under its director"
                    + Spelling.suggest(subscriber.channel, offered));
        }
        if (found.size() > 1 && !subscriber.pattern) {
            throw subscriber.blamed.fault("more than one actor publishes " + subscriber.channel + ": "
                    + found.stream()
                            .map(publisher -> publisher.blamed.fullName())
                            .collect(Collectors.joining(", ")));
        }
        found.forEach(publisher -> subscriber.side.links.add(relation(publisher, subscriber.level)));
    }

    private static boolean matches(Party subscriber, String channel) {
        try {
            return channel.matches(subscriber.channel);
        } catch (PatternSyntaxException wrong) {
            throw subscriber.blamed.fault("its channel is no regular expression: " + wrong.getDescription());
        }
    }

    /** The relation that carries a publisher's tokens in a level. */
    private RelationGroup relation(Party publisher, Level level) {
        RelationGroup relation = relations.get(new Reach(publisher, level));
        if (relation != null) {
            return relation;
        }
        boolean shared = level.equals(publisher.level)
                && !publisher.side.isMultiport()
                && !publisher.side.wires().isEmpty();
        relation = shared ? publisher.side.wires().get(0) : links.wire(publisher.side.port, RelationGroup.OPEN);
        relations.put(new Reach(publisher, level), relation);
        Level below = publisher.level;
        while (below != null && !level.equals(below.outer)) {
            below = below.outer;
        }
        if (below != null) {
            cross(below, publisher, relation(publisher, below), relation, true);
        } else if (!level.equals(publisher.level)) {
            cross(level, publisher, relation, relation(publisher, requireNonNull(level.outer)), false);
        } else if (!shared) {
            publisher.side.links.add(relation);
        }
        return relation;
    }

    private void cross(Level level, Party publisher, RelationGroup inner, RelationGroup outer, boolean outwards) {
        Member member = requireNonNull(level.container);
        MomlObject port = ((Composite) member.actor())
                .addPort(
                        "_channel" + relations.size() + "_"
                                + member.node.children(MomlObject.Kind.PORT).size() + " "
                                + publisher.channel.replace('.', '_'),
                        outwards);
        links.outside(port)
                .attach(
                        outwards
                                ? member.outputs.get(member.outputs.size() - 1)
                                : member.inputs.get(member.inputs.size() - 1));
        links.inside(port)
                .attach(
                        outwards
                                ? level.exits.get(level.exits.size() - 1)
                                : level.entries.get(level.entries.size() - 1));
        links.outside(port).links.add(outer);
        links.inside(port).links.add(inner);
    }
}
