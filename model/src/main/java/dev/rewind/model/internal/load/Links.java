package dev.rewind.model.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.config.internal.XmlElement;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Notation;
import dev.rewind.model.internal.graph.Variable;
import dev.rewind.model.internal.moml.Document;
import dev.rewind.model.internal.moml.Node;
import dev.rewind.model.internal.moml.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The relations and links of a model, as its file gives them. */
final class Links {
    private static final int MOST_CHANNELS = 1 << 19;

    final List<Side> sides = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();

    private final Environment environment;
    private final Document document;
    private final Map<Node, Side> outsides = new HashMap<>();
    private final Map<Node, Wire> relations = new HashMap<>();

    Links(Environment environment, Document document) {
        this.environment = environment;
        this.document = document;
    }

    Side outside(Node port) {
        Side side = outsides.get(port);
        if (side == null) {
            side = new Side(port);
            outsides.put(port, side);
            sides.add(side);
        }
        return side;
    }

    Side inside(Node port) {
        Side outside = outside(port);
        Side inside = outside.opposite;
        if (inside == null) {
            inside = new Side(port);
            inside.opposite = outside;
            outside.opposite = inside;
            sides.add(inside);
        }
        return inside;
    }

    /** A wire that the file does not have. */
    Wire wire(Node blamed, int width) {
        Wire wire = new Wire(blamed, width);
        wires.add(wire);
        return wire;
    }

    /** Reads the links under a composite, inner ones first. */
    void read(Node composite) {
        composite.instances().forEach(this::read);
        for (XmlElement link : composite.links()) {
            if (link.attribute("port") == null) {
                relation(composite, link, "relation1").fuse(relation(composite, link, "relation2"));
            } else {
                attach(composite, link);
            }
        }
    }

    private void attach(Node composite, XmlElement link) {
        Node port = find(composite, Node.Kind.PORT, link, "port");
        Node owner = requireNonNull(port.parent());
        Wire wire = link.attribute("relation") == null ? null : relation(composite, link, "relation");
        boolean inner = wire != null
                ? requireNonNull(wire.node.parent()).isWithin(owner)
                : link.attribute("insertInsideAt") != null
                        || link.attribute("insideIndex") != null
                        || owner.equals(composite);
        Side side = inner ? inside(port) : outside(port);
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

    private Wire relation(Node composite, XmlElement link, String key) {
        return relations.computeIfAbsent(
                find(composite, Node.Kind.RELATION, link, key), node -> wire(node, width(node)));
    }

    private int width(Node relation) {
        Variable given = environment.variables.of(relation.property("width"));
        if (given == null || given.text().isBlank()) {
            return document.isOld(relation.layers().get(0)) ? 1 : Wire.OPEN;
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
        return width == 0 && document.isOld(given.node().place()) ? Wire.OPEN : width;
    }

    private Node find(Node composite, Node.Kind kind, XmlElement link, String key) {
        String path = link.required(key);
        Node found = composite.find(kind, path);
        if (found != null) {
            return environment.aliases.getOrDefault(found, found);
        }
        int dot = path.lastIndexOf('.');
        Node owner = dot < 0 ? composite : composite.find(Node.Kind.ENTITY, path.substring(0, dot));
        String cause = owner == null
                ? composite.fullName() + ": it has no actor " + path.substring(0, dot)
                        + Spelling.suggest(
                                path.substring(0, dot),
                                composite.children(Node.Kind.ENTITY).keySet())
                : owner.fullName() + ": it has no " + kind.name().toLowerCase(Locale.ROOT) + " "
                        + path.substring(dot + 1)
                        + Spelling.suggest(path, owner.children(kind).keySet());
        throw new InputException(link.file(), link.line(), cause);
    }
}
