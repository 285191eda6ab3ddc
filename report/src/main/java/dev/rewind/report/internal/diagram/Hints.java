package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.LayoutHint;
import dev.rewind.report.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Carries bends between a sheet's wires and its relations' layout hints. */
final class Hints {
    private Hints() {}

    /** Gives each wire the bends of its hint, unless that is stale. */
    static void honour(Sheet sheet) {
        Map<MomlObject, LayoutHint> hints = new HashMap<>();
        for (Wire wire : sheet.wires) {
            Pin head = wire.head.pin();
            Pin tail = wire.tail.pin();
            // A wire between two vertices is saved with either relation.
            for (MomlObject holder : List.of(wire.relation, head.item.node, tail.item.node)) {
                Optional<LayoutHint.Entry> entry = hints.computeIfAbsent(
                                holder, key -> LayoutHint.parse(sheet.looks.text(key, LayoutHint.PROPERTY)))
                        .get(head.id, tail.id);
                if (wire.bends == null && entry.isPresent()) {
                    wire.bends = bends(sheet, entry.get(), head, tail).orElse(null);
                }
            }
        }
    }

    private static Optional<List<Point>> bends(Sheet sheet, LayoutHint.Entry entry, Pin head, Pin tail) {
        return anchors(sheet, head).stream()
                .flatMap(from -> anchors(sheet, tail).stream().flatMap(to -> entry.bendsFor(from, to).stream()))
                .findFirst();
    }

    /** The ways in which files record a pin. Early ones give a composite's port its inside location. */
    private static List<LayoutHint.Anchor> anchors(Sheet sheet, Pin pin) {
        List<LayoutHint.Anchor> anchors = new ArrayList<>(List.of(anchor(pin)));
        if (pin.item.role == Item.Role.PORT) {
            anchors.add(new LayoutHint.Anchor(pin.id, pin.item.at(), pin.links));
        } else if (pin.port != null) {
            sheet.looks
                    .location(pin.port)
                    .ifPresent(inside -> anchors.add(new LayoutHint.Anchor(pin.id, inside, pin.links)));
        }
        return anchors;
    }

    private static LayoutHint.Anchor anchor(Pin pin) {
        return new LayoutHint.Anchor(pin.id, pin.item.at(), pin.item.role == Item.Role.ACTOR ? pin.links : 1);
    }

    /** For each relation, the hint that draws its wires as they now run. */
    static Map<MomlObject, LayoutHint> of(Sheet sheet) {
        Map<MomlObject, LayoutHint> hints = new LinkedHashMap<>();
        sheet.level.children(MomlObject.Kind.RELATION).values().stream()
                .filter(relation -> relation.property(LayoutHint.PROPERTY) != null)
                .forEach(relation -> hints.put(relation, new LayoutHint()));
        for (Wire wire : sheet.wires) {
            List<Point> bends = wire.course.subList(1, Math.max(1, wire.course.size() - 1));
            hints.computeIfAbsent(wire.relation, key -> new LayoutHint())
                    .set(anchor(wire.head.pin()), anchor(wire.tail.pin()), bends);
        }
        return hints;
    }
}
