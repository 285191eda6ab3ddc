package dev.rewind.report.internal.diagram;

import dev.rewind.report.Box;
import dev.rewind.report.internal.geometry.Nudges;
import dev.rewind.report.internal.icon.IconPainter;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A model was arranged around Ptolemy II's icons and fonts. Where ours leave no room, icons shrink and notes give way. */
final class Crowding {
    private static final double SHRUNK = 2.0 / 3;
    private static final double NARROWEST = 30;
    private static final double STEP = 5;
    private static final int STEPS = 16;

    private Crowding() {}

    static void relieve(Sheet sheet) {
        List<Item> placed = sheet.items.stream()
                .filter(item ->
                        item.location != null && (item.role == Item.Role.ACTOR || item.role == Item.Role.VERTEX))
                .filter(item -> !item.isLarge())
                .sorted(Comparator.comparingDouble(item -> elbowRoom(item).left()))
                .toList();
        Set<Item> crowded = new LinkedHashSet<>();
        for (int i = 0; i < placed.size(); i++) {
            Box room = elbowRoom(placed.get(i));
            for (int j = i + 1; j < placed.size() && elbowRoom(placed.get(j)).left() < room.right(); j++) {
                if (elbowRoom(placed.get(j)).overlaps(room)) {
                    crowded.add(placed.get(i));
                    crowded.add(placed.get(j));
                }
            }
        }
        for (Item item : crowded) {
            if (item.role == Item.Role.ACTOR
                    && (item.icon.width() > NARROWEST || collides(item, crowded))
                    && new IconPainter(sheet.looks, item.node).isStandIn()) {
                item.body = item.body.scaled(SHRUNK);
                item.icon = item.body.bounds();
            }
        }
    }

    private static boolean collides(Item item, Set<Item> others) {
        return others.stream()
                .anyMatch(other ->
                        other.isEntity() && !other.equals(item) && other.box().overlaps(item.box()));
    }

    /** Moves each note that something lies on to the nearest free place. One on a radio's range is meant to be there. */
    static void clearNotes(Sheet sheet) {
        boolean field = sheet.isField();
        List<Item> notes = sheet.items.stream()
                .filter(item -> item.role == Item.Role.NOTE)
                .sorted(Comparator.comparingDouble(
                        item -> -item.box().width() * item.box().height()))
                .toList();
        for (Item note : notes) {
            Box reach = note.box().grown(STEP * STEPS);
            List<Box> near = sheet.items.stream()
                    .filter(item -> !item.equals(note) && item.role != Item.Role.SHAPE && !(field && item.isLarge()))
                    .map(Item::box)
                    .filter(reach::overlaps)
                    .toList();
            if (near.stream().anyMatch(note.box().grown(-2)::overlaps)) {
                Nudges.of(note.box(), STEP, STEPS)
                        .filter(place -> near.stream().noneMatch(place.grown(4)::overlaps))
                        .findFirst()
                        .ifPresent(place -> note.location = ItemPlacement.whole(
                                note.at().plus(place.corner().minus(note.box().corner()))));
            }
        }
    }

    private static Box elbowRoom(Item item) {
        Box box = item.box();
        double margin = item.role == Item.Role.ACTOR ? Pin.SIZE + 1 : -2;
        boolean fans = item.pins.stream().anyMatch(pin -> pin.input && pin.multiport && pin.links > 1);
        return new Box(box.left() - margin - (fans ? 2 * Pin.SIZE : 0), box.top(), box.right() + margin, box.bottom());
    }
}
