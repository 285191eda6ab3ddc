package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Environment;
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

    Links(Environment environment, MomlReader document) {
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
        composite.instances().forEach(this::read);
        for (XmlElement link : composite.links()) {
            if (link.attribute("port") == null) {
                relation(composite, link, "relation1").fuse(relation(composite, link, "relation2"));
            } else {
                attach(composite, link);
            }
        }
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
