package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.ArcConnector;
import dev.rewind.report.LayoutHint;
import dev.rewind.report.Point;
import dev.rewind.report.internal.icon.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The diagram of the inside of one composite. */
public final class Sheet {
    final Appearance looks;
    final MomlObject level;
    final List<Item> items = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    final List<Transition> transitions = new ArrayList<>();

    Sheet(Appearance looks, MomlObject level) {
        this.looks = looks;
        this.level = level;
    }

    /**
     * Reads, places and routes a level.
     *
     * @param afresh whether to lay it out even if the file gives locations
     */
    public static Sheet of(Appearance looks, MomlObject level, boolean afresh) {
        Sheet sheet = SheetReader.read(looks, level, afresh);
        ItemPlacement.place(sheet, afresh);
        Routing.route(sheet);
        return sheet;
    }

    /** Whether an entity has an inside to show. */
    public static boolean opens(MomlObject entity) {
        return !entity.children(MomlObject.Kind.ENTITY).isEmpty()
                || !entity.children(MomlObject.Kind.RELATION).isEmpty();
    }

    /** The composites on this sheet that have an inside to show. */
    public List<MomlObject> composites() {
        return items.stream()
                .filter(item -> item.isEntity() && opens(item.node))
                .map(item -> item.node)
                .toList();
    }

    /** The SVG image. A composite that has a number is marked as opening the sheet of that number. */
    public String svg(Map<MomlObject, Integer> numbers) {
        return Painter.paint(this, numbers).image(level.name(), 12);
    }

    /** Whether locations here are those of radios, and so part of what the model computes. */
    boolean isField() {
        return level.instances().stream()
                .anyMatch(entity -> isWireless(entity)
                        || entity.children(MomlObject.Kind.PORT).values().stream()
                                .anyMatch(Sheet::isWireless));
    }

    static boolean isWireless(MomlObject node) {
        return node.className().contains(".wireless.") || node.property("outsideChannel") != null;
    }

    /** The points of a relation's wire to a port. */
    public List<Point> course(MomlObject relation, String port) {
        return wire(relation, port).course;
    }
    /** Lays a relation's wire to a port along other points. */
    public void reroute(MomlObject relation, String port, List<Point> course) {
        wire(relation, port).course = course;
    }
    /** The hint that draws a relation's wires as they now run. */
    public LayoutHint hint(MomlObject relation) {
        return Hints.of(this).getOrDefault(relation, new LayoutHint());
    }
    /** The arc of a transition. */
    public ArcConnector arc(MomlObject relation) {
        return transitions.stream()
                .filter(transition -> transition.relation().equals(relation))
                .findFirst()
                .orElseThrow(() -> relation.fault("it is no transition between two states"))
                .arc();
    }

    private Wire wire(MomlObject relation, String port) {
        return wires.stream()
                .filter(wire -> wire.relation.equals(relation)
                        && Stream.of(wire.head, wire.tail)
                                .map(end -> end.pin().id)
                                .anyMatch(id -> id.equals(port) || id.equals(port + "._location")))
                .findFirst()
                .orElseThrow(() -> relation.fault("it has no link to a port " + port));
    }
}
