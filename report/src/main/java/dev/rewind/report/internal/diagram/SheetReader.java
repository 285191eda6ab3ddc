package dev.rewind.report.internal.diagram;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.Figure;
import dev.rewind.report.internal.icon.Font;
import dev.rewind.report.internal.icon.IconPainter;
import dev.rewind.report.internal.icon.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes the items, wires and transitions of a level. A link to something that is hidden or missing is left out. */
final class SheetReader {
    private static final Figure DIAMOND =
            Figure.polygon(List.of(new Point(-6, 0), new Point(0, -6), new Point(6, 0), new Point(0, 6)), "black");

    private record Link(Pin pin, MomlObject relation, String vertex) {}

    private record Linked(Wire.End end, String vertex) {}

    private final Appearance looks;
    private final MomlObject level;
    private final Sheet sheet;
    private final Map<String, Item> entities = new LinkedHashMap<>();
    private final Map<String, Pin> pins = new HashMap<>();
    private final Map<Pin, List<Link>> links = new LinkedHashMap<>();
    private final List<List<MomlObject>> joined = new ArrayList<>();
    private final Map<MomlObject, Map<String, Pin>> vertices = new HashMap<>();

    private SheetReader(Appearance looks, MomlObject level) {
        this.looks = looks;
        this.level = level;
        this.sheet = new Sheet(looks, level);
    }

    static Sheet read(Appearance looks, MomlObject level, boolean afresh) {
        SheetReader reader = new SheetReader(looks, level);
        reader.visible(MomlObject.Kind.PROPERTY).forEach(reader::addAttribute);
        reader.visible(MomlObject.Kind.ENTITY).forEach(reader::addEntity);
        reader.visible(MomlObject.Kind.PORT).forEach(reader::addOwnPort);
        level.links().forEach(reader::readLink);
        reader.connect();
        if (!afresh) {
            Crowding.relieve(reader.sheet);
        }
        reader.entities.values().forEach(item -> Ports.arrange(looks, item));
        return reader.sheet;
    }

    private List<MomlObject> visible(MomlObject.Kind kind) {
        return List.copyOf(level.children(kind).values()).stream()
                .filter(node -> !looks.isSet(node, "_hide"))
                .toList();
    }

    private Item add(Item.Role role, MomlObject node, Figure body) {
        Item item = new Item(role, node, node.name(), body, looks.location(node).orElse(null));
        sheet.items.add(item);
        return item;
    }

    private void addAttribute(MomlObject attribute) {
        IconPainter icon = new IconPainter(looks, attribute);
        // A parameter that is also a port is shown by the port.
        if (icon.isVisible()
                && !attribute.className().startsWith("ptolemy.vergil.icon.")
                && !level.children(MomlObject.Kind.PORT).containsKey(attribute.name())) {
            boolean shape = Shapes.of(looks, attribute).isPresent()
                    && !Appearance.kind(attribute).equals("TextAttribute");
            name(add(shape ? Item.Role.SHAPE : Item.Role.NOTE, attribute, icon.body()), icon.name());
        }
    }

    private void addEntity(MomlObject entity) {
        IconPainter icon = new IconPainter(looks, entity);
        Item item = add(IconPainter.isState(entity) ? Item.Role.STATE : Item.Role.ACTOR, entity, icon.body());
        name(item, icon.name());
        item.icon = icon.background().bounds();
        entities.put(entity.name(), item);
        if (item.role == Item.Role.ACTOR) {
            Ports.declare(looks, item);
            item.pins.forEach(pin -> pins.put(pin.id, pin));
        }
    }

    private static void name(Item item, Optional<Figure> name) {
        name.ifPresent(text -> item.label = text.cornerAt(IconPainter.above(item.body.bounds(), text.bounds())));
    }

    private void addOwnPort(MomlObject port) {
        Item item = add(Item.Role.PORT, port, DIAMOND);
        Pin pin = Ports.pin(looks, item, port, port.name() + "._location");
        Direction side = pin.input && pin.output ? Direction.NORTH : pin.input ? Direction.EAST : Direction.WEST;
        double[] arrow = pin.input && pin.output
                ? new double[] {0, -10, 7, -3, 3, -3, 3, 3, 7, 3, 0, 10, -7, 3, -3, 3, -3, -3, -7, -3}
                : new double[] {-10, -4, 0, -4, 0, -8, 10, 0, 0, 8, 0, 4, -10, 4};
        item.body = Figure.polygon(
                Appearance.points(arrow), pin.parameter ? "lightgray" : pin.multiport ? "white" : "black");
        pin.side = side;
        pin.base = item.body.bounds().middle(side);
        item.pins.add(pin);
        pins.put(port.name(), pin);
        String value = pin.parameter ? looks.text(level, port.name()) : "";
        Figure text = Font.plain(12).set(Appearance.displayName(port) + (value.isEmpty() ? "" : ": " + value));
        Box size = text.bounds();
        if (!looks.isSet(port, "_hideName")) {
            item.label = text.cornerAt(new Point(
                    side == Direction.EAST ? 10 - size.width() : -10,
                    side == Direction.NORTH ? 12 : -10 - size.height()));
        }
    }

    private @Nullable MomlObject relation(XmlElement link, String key) {
        MomlObject relation =
                level.children(MomlObject.Kind.RELATION).get(link.attributes().getOrDefault(key, ""));
        return relation == null || looks.isSet(relation, "_hide") ? null : relation;
    }

    private void readLink(XmlElement link) {
        String path = link.attribute("port");
        MomlObject first = relation(link, "relation1");
        MomlObject second = relation(link, "relation2");
        if (first != null && second != null) {
            joined.removeIf(pair -> pair.contains(first) && pair.contains(second));
            if (link.name().equals("link") && !first.equals(second)) {
                joined.add(List.of(first, second));
            }
        }
        Pin pin = path == null ? null : pin(path);
        if (pin == null) {
            return;
        }
        MomlObject relation = relation(link, "relation");
        List<Link> own = links.computeIfAbsent(pin, key -> new ArrayList<>());
        int index = position(link);
        if (link.name().equals("unlink") && index < own.size()) {
            own.remove(index);
        } else if (link.name().equals("unlink")) {
            own.removeIf(each -> each.relation.equals(relation));
        } else if (relation != null) {
            own.add(
                    Math.min(index, own.size()),
                    new Link(pin, relation, link.attributes().getOrDefault("vertex", "")));
        }
    }

    private static int position(XmlElement link) {
        return List.of("insertAt", "insertInsideAt", "index", "insideIndex").stream()
                .map(link::attribute)
                .filter(text -> text != null && text.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /** A port that only a link names is made here. */
    private @Nullable Pin pin(String path) {
        MomlObject port = level.find(MomlObject.Kind.PORT, path);
        MomlObject meant = looks.outline.renamed(port);
        int dot = path.indexOf('.');
        String id = meant == null ? path : path.substring(0, dot + 1) + meant.name();
        Item owner = dot < 0 ? null : entities.get(path.substring(0, dot));
        if (owner != null && !pins.containsKey(id)) {
            Pin pin = new Pin(owner, id.substring(dot + 1), id, port);
            owner.pins.add(pin);
            pins.put(id, pin);
        }
        return pins.get(id);
    }

    private void connect() {
        Map<MomlObject, List<Linked>> byRelation = new HashMap<>();
        links.forEach((pin, own) -> {
            for (Link link : own) {
                byRelation
                        .computeIfAbsent(link.relation, key -> new ArrayList<>())
                        .add(new Linked(new Wire.End(pin, pin.links++), link.vertex));
            }
        });
        for (MomlObject relation : visible(MomlObject.Kind.RELATION)) {
            List<Linked> linked = byRelation.getOrDefault(relation, List.of());
            if (linked.stream().anyMatch(each -> each.end.pin().item.role == Item.Role.STATE)) {
                addTransition(relation, linked);
            } else {
                Ports.guessDirections(
                        linked.stream().map(each -> each.end.pin()).toList());
                addWires(relation, linked);
            }
        }
        joined.forEach(
                pair -> sheet.wires.add(new Wire(pair.get(0), vertex(pair.get(0), ""), vertex(pair.get(1), ""))));
    }

    private void addTransition(MomlObject relation, List<Linked> linked) {
        Map<String, Item> states = new HashMap<>();
        linked.forEach(each -> states.put(each.end.pin().name, each.end.pin().item));
        Item from = states.get("outgoingPort");
        Item to = states.get("incomingPort");
        if (from != null && to != null) {
            sheet.transitions.add(new Transition(looks, relation, from, to));
        }
    }

    private void addWires(MomlObject relation, List<Linked> linked) {
        List<XmlElement> given = Appearance.elements(relation, "vertex");
        for (XmlElement element : given) {
            String name = element.attributes().getOrDefault("name", "vertex1");
            double[] place = Appearance.parse(element.attributes().getOrDefault("value", ""));
            addVertex(relation, name).item.location =
                    Appearance.points(place).stream().findFirst().orElse(null);
        }
        for (XmlElement element : given) {
            element.children().stream()
                    .filter(child -> child.name().equals("pathTo"))
                    .forEach(path -> sheet.wires.add(new Wire(
                            relation,
                            vertex(relation, element.attributes().getOrDefault("name", "")),
                            vertex(relation, path.attributes().getOrDefault("vertex", "")))));
        }
        if (given.isEmpty() && linked.size() == 2 && joined.stream().noneMatch(pair -> pair.contains(relation))) {
            sheet.wires.add(new Wire(relation, linked.get(0).end, linked.get(1).end));
        } else {
            linked.forEach(each -> sheet.wires.add(new Wire(relation, each.end, vertex(relation, each.vertex))));
        }
    }

    /** The vertex of a name, or else the relation's first, which is made if it has none. */
    private Wire.End vertex(MomlObject relation, String name) {
        Map<String, Pin> own = vertices.get(relation);
        Pin pin = own == null
                ? addVertex(relation, "vertex1")
                : Objects.requireNonNullElse(
                        own.get(name), own.values().iterator().next());
        return new Wire.End(pin, 0);
    }

    private Pin addVertex(MomlObject relation, String name) {
        return vertices.computeIfAbsent(relation, key -> new LinkedHashMap<>()).computeIfAbsent(name, key -> {
            Item item = new Item(Item.Role.VERTEX, relation, name, DIAMOND, null);
            sheet.items.add(item);
            item.pins.add(new Pin(item, name, relation.name() + "." + name, null));
            return item.pins.get(0);
        });
    }
}
