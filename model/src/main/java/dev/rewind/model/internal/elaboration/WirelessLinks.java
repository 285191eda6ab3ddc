package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Type;
import dev.rewind.model.WirelessChannel;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.wireless.Antenna;
import dev.rewind.model.internal.wireless.Medium;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wires each wireless port to an end of the channel that it names. */
final class WirelessLinks {
    private final Environment environment;
    private final Links links;
    private final Map<MomlObject, Medium> media = new LinkedHashMap<>();

    WirelessLinks(Environment environment, Links links) {
        this.environment = environment;
        this.links = links;
        environment.members.stream()
                .filter(member -> member.actor() instanceof WirelessChannel)
                .forEach(member -> media.put(member.node, new Medium(member)));
    }

    /** The actors' ports come in file order, and then the container's own. */
    void link(MomlObject composite) {
        for (MomlObject entity : composite.instances()) {
            for (MomlObject port : entity.children(MomlObject.Kind.PORT).values()) {
                link(port, composite, true);
            }
            if (Containers.isComposite(entity)) {
                link(entity);
            }
        }
        composite.children(MomlObject.Kind.PORT).values().forEach(port -> link(port, composite, false));
    }

    private void link(MomlObject port, MomlObject composite, boolean outer) {
        ActorPort terminal = links.outside(port).terminal;
        String prefix = outer ? "outside" : "inside";
        Variable name = outer && terminal != null && terminal.channelName != null
                ? terminal.channelName
                : declared(port, prefix + "Channel", Notation.TEMPLATE);
        if (name == null || name.stringValue().isBlank()) {
            return;
        }
        PortSide side = outer ? links.outside(port) : links.inside(port);
        Medium medium = media.get(composite.children(MomlObject.Kind.ENTITY).get(name.stringValue()));
        if (medium == null) {
            if (side.links.isEmpty()) {
                List<String> known = media.keySet().stream()
                        .filter(channel -> composite.equals(channel.parent()))
                        .map(MomlObject::name)
                        .toList();
                throw port.fault("there is no wireless channel " + name.stringValue() + " in " + composite.fullName()
                        + Spelling.suggest(name.stringValue(), known));
            }
            return;
        }
        boolean sends = (terminal != null ? terminal instanceof OutputPort : port.isFlagged("output")) == outer;
        MomlObject holder = outer ? requireNonNull(port.parent()) : port;
        Antenna antenna = medium.attach(
                port,
                holder,
                declared(holder, "_location", Notation.LOCATION),
                sends,
                declared(port, prefix + "TransmitProperties", Notation.EXPRESSION));
        PortSide end = new PortSide(port);
        end.terminal = antenna.end();
        links.sides.add(end);
        RelationGroup wire = links.wire(port, 1);
        end.links.add(wire);
        side.links.clear();
        side.links.add(wire);
        if (side.terminal != null) {
            side.terminal.station = antenna;
        }
    }

    /** A location is declared even if the file has none, so that SetVariable can give one later. */
    private @Nullable Variable declared(MomlObject owner, String name, Notation notation) {
        return owner.property(name) == null && notation != Notation.LOCATION
                ? null
                : environment.variables.declare(owner, name, "", Type.UNKNOWN, notation);
    }
}
