package dev.rewind.report.internal.diagram;

import dev.rewind.model.internal.moml.Node;
import dev.rewind.report.internal.icon.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The diagram of the inside of one composite. */
public final class Sheet {
    final Appearance looks;
    final Node level;
    final List<Item> items = new ArrayList<>();
    final List<Wire> wires = new ArrayList<>();
    final List<Transition> transitions = new ArrayList<>();

    Sheet(Appearance looks, Node level) {
        this.looks = looks;
        this.level = level;
    }

    /**
     * Reads, places and routes a level.
     *
     * @param afresh whether to lay it out even if the file gives locations
     */
    public static Sheet of(Appearance looks, Node level, boolean afresh) {
        Sheet sheet = SheetReader.read(looks, level, afresh);
        Placement.place(sheet, afresh);
        Routing.route(sheet);
        return sheet;
    }

    /** Whether an entity has an inside to show. */
    public static boolean opens(Node entity) {
        return !entity.children(Node.Kind.ENTITY).isEmpty()
                || !entity.children(Node.Kind.RELATION).isEmpty();
    }

    /** The composites on this sheet that have an inside to show. */
    public List<Node> composites() {
        return items.stream()
                .filter(item -> item.isEntity() && opens(item.node))
                .map(item -> item.node)
                .toList();
    }

    /** The SVG image. A composite that has a number is marked as opening the sheet of that number. */
    public String svg(Map<Node, Integer> numbers) {
        return Painter.paint(this, numbers).image(level.name(), 12);
    }

    /** Whether locations here are those of radios, and so part of what the model computes. */
    boolean isField() {
        return level.instances().stream()
                .anyMatch(entity -> isWireless(entity)
                        || entity.children(Node.Kind.PORT).values().stream().anyMatch(Sheet::isWireless));
    }

    static boolean isWireless(Node node) {
        return node.className().contains(".wireless.") || node.property("outsideChannel") != null;
    }
}
