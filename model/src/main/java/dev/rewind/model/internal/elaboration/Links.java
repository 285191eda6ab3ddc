package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The relations and links of a model, as its file gives them. */
final class Links {
    private static final int MOST_CHANNELS = 1 << 19;

    final List<PortSide> sides = new ArrayList<>();
    final List<RelationGroup> wires = new ArrayList<>();

    private final Environment environment;
    private final MomlReader document;
    private final Map<MomlObject, PortSide> outsides = new HashMap<>();
    private final Map<MomlObject, RelationGroup> relations = new HashMap<>();

    private final Map<MomlObject, List<MomlObject>> copies;

    Links(Environment environment, MomlReader document, Map<MomlObject, List<MomlObject>> copies) {
        this.copies = copies;
        this.environment = environment;
        this.document = document;
    }

    PortSide outside(MomlObject port) {
        PortSide side = outsides.get(port);
        if (side == null) {
            side = new PortSide(port);
            outsides.put(port, side);
            sides.add(side);
        }
        return side;
    }

    PortSide inside(MomlObject port) {
        PortSide outside = outside(port);
        PortSide inside = outside.opposite;
        if (inside == null) {
            inside = new PortSide(port);
            inside.opposite = outside;
            outside.opposite = inside;
            sides.add(inside);
        }
        return inside;
    }

    /** A wire that the file does not have. */
    RelationGroup wire(MomlObject blamed, int width) {
        RelationGroup wire = new RelationGroup(blamed, width);
        wires.add(wire);
        return wire;
    }

    /** Reads the links under a composite, inner ones first. */
    void read(MomlObject composite) {
        for (MomlObject child : composite.instances()) {
            if (Containers.isComposite(child)) {
                read(child);
            }
        }
        for (XmlElement link : composite.links()) {
            if (link.attribute("port") == null) {
                relation(composite, link, "relation1").fuse(relation(composite, link, "relation2"));
            } else {
                attach(composite, link);
            }
        }
        Containers.Role role = Containers.roleOf(composite);
        if (role == Containers.Role.MODAL || role == Containers.Role.CASE || role == Containers.Role.ITERATION) {
            linkMirrors(composite);
        }
        for (MomlObject child : composite.instances()) {
            List<MomlObject> made = copies.getOrDefault(child, List.of()).stream()
                    .filter(copy -> composite.equals(copy.parent()))
                    .toList();
            if (!made.isEmpty()) {
                linkCopies(child, made);
            }
        }
    }
    /** Links each port that the file leaves unlinked to the container's port of the same name. */
    private void linkMirrors(MomlObject composite) {
        for (MomlObject port : composite.children(MomlObject.Kind.PORT).values()) {
            if (port.isFlagged("multiport") && inside(port).wires().size() == 1) {
                inside(port).wires().get(0).width = RelationGroup.OPEN;
            }
            for (MomlObject child : composite.instances()) {
                MomlObject mirror = child.children(MomlObject.Kind.PORT).get(port.name());
                ActorPort own = outside(port).terminal;
                if (mirror != null
                        && outside(mirror).wires().isEmpty()
                        && !(own instanceof InputPort input && input.parameter != null)) {
                    if (inside(port).wires().isEmpty()) {
                        inside(port).links.add(wire(port, RelationGroup.OPEN));
                    }
                    outside(mirror).links.add(inside(port).wires().get(0));
                }
            }
        }
    }
    /** Each copy gets a new channel of a multiport at the other end, and shares the tokens of a single one. */
    private void linkCopies(MomlObject original, List<MomlObject> made) {
        for (MomlObject port : original.children(MomlObject.Kind.PORT).values()) {
            List<RelationGroup> linked = outside(port).wires();
            if (linked.size() > 1) {
                throw port.fault("a port of a MultiInstanceComposite may be linked to one relation only");
            }
            for (RelationGroup relation : linked) {
                boolean output = port.isFlagged("output");
                List<PortSide> others = sides.stream()
                        .filter(side -> side.wires().contains(relation) && sends(side) != output)
                        .toList();
                made.forEach(copy -> linkCopy(
                        requireNonNull(copy.children(MomlObject.Kind.PORT).get(port.name())), relation, others));
            }
        }
    }

    private void linkCopy(MomlObject port, RelationGroup relation, List<PortSide> others) {
        RelationGroup own = null;
        for (PortSide other : others) {
            if (other.isMultiport()) {
                if (own == null) {
                    own = wire(relation.node, relation.width);
                    outside(port).links.add(own);
                }
                other.links.add(own);
            } else if (port.isFlagged("output")) {
                throw other.port.fault("the copies of " + port.fullName() + " feed it, so it must be a multiport");
            } else {
                outside(port).links.add(relation);
            }
        }
    }

    private boolean sends(PortSide side) {
        return side.terminal != null
                ? side.terminal instanceof OutputPort
                : side.port.isFlagged("output") == side.equals(outside(side.port));
    }

    private void attach(MomlObject composite, XmlElement link) {
        MomlObject port = find(composite, MomlObject.Kind.PORT, link, "port");
        MomlObject owner = requireNonNull(port.parent());
        RelationGroup wire = link.attribute("relation") == null ? null : relation(composite, link, "relation");
        boolean inner = wire != null
                ? requireNonNull(wire.node.parent()).isWithin(owner)
                : link.attribute("insertInsideAt") != null
                        || link.attribute("insideIndex") != null
                        || owner.equals(composite);
        PortSide side = inner ? inside(port) : outside(port);
        if (link.name().equals("unlink")) {
            int index = position(link, "index", "insideIndex");
            if (index >= 0 && index < side.links.size()) {
                side.links.remove(index);
            } else {
                side.links.removeIf(linked -> Objects.equals(linked, wire));
            }
            return;
        }
        int index = position(link, "insertAt", "insertInsideAt");
        side.insert(index < 0 ? side.links.size() : index, wire);
    }

    private static int position(XmlElement link, String key, String otherKey) {
        String text = link.attributes().getOrDefault(key, link.attributes().getOrDefault(otherKey, "-1"));
        if (!text.matches("-1|\\d{1,5}")) {
            throw new InputException(
                    link.file(), link.line(), "\"" + text + "\" is not a position among a port's links");
        }
        return Integer.parseInt(text);
    }

    private RelationGroup relation(MomlObject composite, XmlElement link, String key) {
        return relations.computeIfAbsent(
                find(composite, MomlObject.Kind.RELATION, link, key), node -> wire(node, width(node)));
    }

    private int width(MomlObject relation) {
        Variable given = environment.variables.of(relation.property("width"));
        if (given == null || given.text().isBlank()) {
            return document.isOld(relation.layers().get(0)) ? 1 : RelationGroup.OPEN;
        }
        if (given.text().strip().equals("Auto")) {
            given.override("-1");
        }
        int width = environment
                .variables
                .declare(relation, "width", "", Type.INT, Notation.EXPRESSION)
                .intValue();
        if (width < -1 || width > MOST_CHANNELS) {
            throw given.node().fault("a width is Auto, or from 0 to " + MOST_CHANNELS);
        }
        return width == 0 && document.isOld(given.node().place()) ? RelationGroup.OPEN : width;
    }

    private MomlObject find(MomlObject composite, MomlObject.Kind kind, XmlElement link, String key) {
        String path = link.required(key);
        MomlObject found = composite.find(kind, path);
        if (found != null) {
            return environment.variables.aliases.getOrDefault(found, found);
        }
        int dot = path.lastIndexOf('.');
        MomlObject owner = dot < 0 ? composite : composite.find(MomlObject.Kind.ENTITY, path.substring(0, dot));
        String cause = owner == null
                ? composite.fullName() + ": it has no actor " + path.substring(0, dot)
                        + Spelling.suggest(
                                path.substring(0, dot),
                                composite.children(MomlObject.Kind.ENTITY).keySet())
                : owner.fullName() + ": it has no " + kind.name().toLowerCase(Locale.ROOT) + " "
                        + path.substring(dot + 1)
                        + Spelling.suggest(path, owner.children(kind).keySet());
        throw new InputException(link.file(), link.line(), cause);
    }
}
