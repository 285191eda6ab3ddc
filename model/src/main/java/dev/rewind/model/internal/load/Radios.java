package dev.rewind.model.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Type;
import dev.rewind.model.WirelessChannel;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Notation;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Terminal;
import dev.rewind.model.internal.graph.Variable;
import dev.rewind.model.internal.moml.Node;
import dev.rewind.model.internal.moml.Spelling;
import dev.rewind.model.internal.wireless.Antenna;
import dev.rewind.model.internal.wireless.Medium;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wires each wireless port to an end of the channel that it names. */
final class Radios {
    private final Environment environment;
    private final Links links;
    private final Map<Node, Medium> media = new LinkedHashMap<>();

    Radios(Environment environment, Links links) {
        this.environment = environment;
        this.links = links;
        environment.members.stream()
                .filter(member -> member.actor() instanceof WirelessChannel)
                .forEach(member -> media.put(member.node, new Medium(member)));
    }

    /** The actors' ports come in file order, and then the container's own. */
    void link(Node composite) {
        for (Node entity : composite.instances()) {
            for (Node port : entity.children(Node.Kind.PORT).values()) {
                link(port, composite, true);
            }
            link(entity);
        }
        composite.children(Node.Kind.PORT).values().forEach(port -> link(port, composite, false));
    }

    private void link(Node port, Node composite, boolean outer) {
        Terminal terminal = links.outside(port).terminal;
        String prefix = outer ? "outside" : "inside";
        Variable name = outer && terminal != null && terminal.channelName != null
                ? terminal.channelName
                : declared(port, prefix + "Channel", Notation.TEMPLATE);
        if (name == null || name.stringValue().isBlank()) {
            return;
        }
        Side side = outer ? links.outside(port) : links.inside(port);
        Medium medium = media.get(composite.children(Node.Kind.ENTITY).get(name.stringValue()));
        if (medium == null) {
            if (side.links.isEmpty()) {
                List<String> known = media.keySet().stream()
                        .filter(channel -> composite.equals(channel.parent()))
                        .map(Node::name)
                        .toList();
                throw port.fault("there is no wireless channel " + name.stringValue() + " in " + composite.fullName()
                        + Spelling.suggest(name.stringValue(), known));
            }
            return;
        }
        boolean sends = (terminal != null ? terminal instanceof OutputPort : port.isFlagged("output")) == outer;
        Node holder = outer ? requireNonNull(port.parent()) : port;
        Antenna antenna = medium.attach(
                port,
                holder,
                declared(holder, "_location", Notation.LOCATION),
                sends,
                declared(port, prefix + "TransmitProperties", Notation.EXPRESSION));
        Side end = new Side(port);
        end.terminal = antenna.end();
        links.sides.add(end);
        Wire wire = links.wire(port, 1);
        end.links.add(wire);
        side.links.clear();
        side.links.add(wire);
        if (side.terminal != null) {
            side.terminal.station = antenna;
        }
    }

    /** A location is declared even if the file has none, so that SetVariable can give one later. */
    private @Nullable Variable declared(Node owner, String name, Notation notation) {
        return owner.property(name) == null && notation != Notation.LOCATION
                ? null
                : environment.variables.declare(owner, name, "", Type.UNKNOWN, notation);
    }
}
