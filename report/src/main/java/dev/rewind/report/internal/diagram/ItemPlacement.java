package dev.rewind.report.internal.diagram;

import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import dev.rewind.report.internal.geometry.Socket;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives every item of a sheet a location. */
final class ItemPlacement {
    private static final double GAP = 20;
    private static final double NARROWEST_SHELF = 600;
    private static final double[] VERTEX_DISTANCES = {20, 12, 35, 50, 70, 100};

    private final Sheet sheet;

    private ItemPlacement(Sheet sheet) {
        this.sheet = sheet;
    }

    /** Radios that have locations are never moved. */
    static void place(Sheet sheet, boolean afresh) {
        ItemPlacement placement = new ItemPlacement(sheet);
        long entities = placement.items(Item::isEntity).size();
        long located = placement
                .items(item -> item.isEntity() && item.location != null)
                .size();
        if (sheet.isField() ? located == 0 : afresh || 2 * located < entities) {
            placement.layOut();
        } else {
            placement.complete();
            Crowding.clearNotes(sheet);
            Hints.honour(sheet);
        }
    }

    private List<Item> items(Predicate<Item> test) {
        return sheet.items.stream().filter(test).toList();
    }

    /** Notes go above the graph. Free shapes go below it, and keep their places among themselves. */
    private void layOut() {
        List<Item> notes = items(item -> item.role == Item.Role.NOTE);
        List<Item> shapes = items(item -> item.role == Item.Role.SHAPE);
        List<Item> graph = items(item -> item.role != Item.Role.NOTE && item.role != Item.Role.SHAPE);
        LayeredLayout.arrange(sheet, graph);
        Box taken = Box.union(Stream.of(
                        graph.stream().map(Item::room),
                        bendBoxes(),
                        sheet.transitions.stream().map(arc -> arc.figure().bounds()),
                        sheet.transitions.stream()
                                .map(arc -> arc.placedLabel(List.of()).bounds()))
                .flatMap(boxes -> boxes)
                .toList());
        shelve(notes, taken);
        shapes.forEach(shape -> shape.location = shape.location == null ? Point.ORIGIN : shape.location);
        Point shift = new Point(taken.left(), taken.bottom() + GAP)
                .minus(Box.union(shapes.stream().map(Item::room).toList()).corner());
        shapes.forEach(shape -> shape.location = whole(shape.at().plus(shift)));
    }

    /** What has no location stands at the origin if there is room, and else above the rest. */
    private void complete() {
        layOutWiredStrays();
        List<Item> strays = new ArrayList<>();
        for (Item item : items(each -> each.location == null && each.role != Item.Role.VERTEX)) {
            if (item.role == Item.Role.SHAPE || isFree(item.extent())) {
                item.location = Point.ORIGIN;
            } else {
                strays.add(item);
            }
        }
        shelve(
                strays,
                Box.union(items(item -> item.location != null).stream()
                        .map(Item::room)
                        .toList()));
        items(item -> item.location == null).forEach(vertex -> vertex.location = placeForVertex(vertex));
    }

    /** Actors without locations that are wired to each other, as around the radios of a field, go in layers above it. */
    private void layOutWiredStrays() {
        Set<Item> wired = new HashSet<>();
        for (Wire wire : sheet.wires) {
            List<Item> ends = List.of(wire.head.pin().item, wire.tail.pin().item);
            if (ends.stream().allMatch(item -> item.location == null)) {
                wired.addAll(ends);
            }
        }
        if (wired.stream().filter(Item::isEntity).count() < 2) {
            return;
        }
        Box rest = Box.union(
                items(item -> item.location != null).stream().map(Item::room).toList());
        LayeredLayout.arrange(sheet, items(wired::contains));
        Box graph = Box.union(
                Stream.concat(wired.stream().map(Item::room), bendBoxes()).toList());
        Point shift = whole(new Point(rest.left() - graph.left(), rest.top() - 2 * GAP - graph.bottom()));
        wired.forEach(item -> item.location = item.at().plus(shift));
        for (Wire wire : sheet.wires) {
            wire.bends = wire.bends == null
                    ? null
                    : wire.bends.stream().map(shift::plus).toList();
        }
    }

    private Stream<Box> bendBoxes() {
        return sheet.wires.stream()
                .flatMap(wire -> Stream.ofNullable(wire.bends))
                .filter(bends -> !bends.isEmpty())
                .map(Box::around);
    }

    private boolean isFree(Box box) {
        return sheet.items.stream()
                .noneMatch(item -> item.location != null
                        && item.role != Item.Role.SHAPE
                        && item.box().grown(Pin.SIZE).overlaps(box));
    }

    /** Sets items in rows above a box. */
    private static void shelve(List<Item> items, Box below) {
        double x = 0;
        double y = 0;
        double bottom = 0;
        for (Item item : items) {
            Box extent = item.extent();
            if (x > 0 && x + extent.width() > Math.max(below.width(), NARROWEST_SHELF)) {
                x = 0;
                y = bottom + GAP / 2;
            }
            item.location = new Point(x, y).minus(extent.corner());
            x += extent.width() + GAP;
            bottom = Math.max(bottom, y + extent.height());
        }
        Point shift = new Point(below.left(), below.top() - GAP - bottom);
        items.forEach(item -> item.location = whole(item.at().plus(shift)));
    }

    /** In front of the relation's sender, or of any port of it, where there is room. */
    private Point placeForVertex(Item vertex) {
        List<Socket> sockets = new ArrayList<>();
        for (Wire wire : sheet.wires) {
            if (wire.tail.pin().item.equals(vertex) && wire.head.pin().item.location != null) {
                sockets.add(0, wire.head.socket());
            } else if (wire.head.pin().item.equals(vertex) && wire.tail.pin().item.location != null) {
                sockets.add(wire.tail.socket());
            }
        }
        List<Point> places = new ArrayList<>();
        for (Socket socket : sockets) {
            Direction facing = socket.facing();
            for (double distance : VERTEX_DISTANCES) {
                places.add(socket.point().step(facing == null ? Direction.EAST : facing, distance));
            }
        }
        return places.stream()
                .filter(place -> isFree(Box.centred(place, 10, 2)))
                .findFirst()
                .orElse(places.isEmpty() ? Point.ORIGIN : places.get(0));
    }

    static Point whole(Point point) {
        return new Point(Math.rint(point.x()), Math.rint(point.y()));
    }
}
