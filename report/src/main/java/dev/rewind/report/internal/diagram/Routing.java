package dev.rewind.report.internal.diagram;

import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import dev.rewind.report.internal.geometry.Nudges;
import dev.rewind.report.internal.geometry.Routes;
import dev.rewind.report.internal.geometry.Socket;
import dev.rewind.report.internal.geometry.Terrain;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.Figure;
import dev.rewind.report.internal.icon.Font;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lays a placed sheet's wires, and moves the names that would lie on something. */
final class Routing {
    private static final double ICON_WEIGHT = 200;
    private static final double TEXT_WEIGHT = 12;
    /** Wires keep a little away from icons where they can. */
    private static final double NEARNESS_WEIGHT = 1.5;

    private static final double STUB = 5;

    /** Further from its icon, a name would seem to be another's. */
    private static final double NAME_REACH = 16;
    /** Looking for a free place takes time that grows with the square of the items. */
    private static final int MOST_ITEMS_TO_TIDY = 2000;

    private final Terrain terrain = new Terrain();

    private Routing() {}

    static void route(Sheet sheet) {
        Routing routing = new Routing();
        boolean field = sheet.isField();
        List<Item> solid = sheet.items.stream()
                .filter(item -> item.role != Item.Role.SHAPE && !(field && item.isEntity() && item.isLarge()))
                .toList();
        solid.forEach(routing::block);
        for (Wire wire : sheet.wires) {
            routing.reserve(wire, wire.head.socket());
            routing.reserve(wire, wire.tail.socket());
            if (wire.bends != null) {
                routing.lay(wire, Routes.over(wire.head.socket(), wire.bends, wire.tail.socket()));
            }
        }
        sheet.items.forEach(item -> routing.placeName(item, solid.size() <= MOST_ITEMS_TO_TIDY));
        solid.stream()
                .filter(Item::isEntity)
                .forEach(item -> routing.terrain.block(item.box().grown(Pin.SIZE - 1), NEARNESS_WEIGHT, null));
        sheet.wires.stream()
                .filter(wire -> wire.bends == null)
                .sorted(Comparator.comparingDouble(wire ->
                        wire.head.socket().point().distance(wire.tail.socket().point())))
                .forEach(wire -> routing.lay(
                        wire, Routes.find(wire.head.socket(), wire.tail.socket(), routing.terrain, wire.relation)));
        // A wire may have had to cross a name, which can now give way.
        Routing routed = new Routing();
        solid.forEach(routed::block);
        sheet.wires.forEach(wire -> routed.lay(wire, wire.course));
        sheet.items.forEach(item -> routed.placeName(item, solid.size() <= MOST_ITEMS_TO_TIDY));
    }

    private void block(Item item) {
        terrain.block(
                item.box(),
                item.role == Item.Role.NOTE ? TEXT_WEIGHT : ICON_WEIGHT,
                item.role == Item.Role.VERTEX ? item.node : null);
        for (Pin pin : item.pins) {
            if (pin.side != null) {
                terrain.block(pin.shape().bounds().moved(item.at()), ICON_WEIGHT, null);
            }
        }
    }

    /** Keeps other wires from passing right in front of a port. */
    private void reserve(Wire wire, Socket socket) {
        Direction facing = socket.facing();
        if (facing != null) {
            terrain.block(Box.centred(socket.point().step(facing, STUB / 2), STUB, STUB), TEXT_WEIGHT, wire.relation);
        }
    }

    private void lay(Wire wire, List<Point> course) {
        wire.course = course;
        terrain.lay(course, wire.relation);
    }

    private void placeName(Item item, boolean tidy) {
        Figure label = item.label;
        if (label == null) {
            return;
        }
        Figure placed = !tidy
                ? label
                : freePlace(item, label)
                        .or(() -> broken(item, label).flatMap(lines -> freePlace(item, lines)))
                        .orElse(label);
        item.label = placed;
        terrain.block(placed.bounds().moved(item.at()), TEXT_WEIGHT, null);
    }

    /** An actor's name on two lines, if it has a space. */
    private static Optional<Figure> broken(Item item, Figure label) {
        String name = Appearance.displayName(item.node);
        int space = Math.max(name.lastIndexOf(' ', name.length() / 2), name.indexOf(' '));
        return item.isEntity() && space > 0
                ? Optional.of(Font.plain(12)
                        .set(name.substring(0, space) + "\n" + name.substring(space + 1))
                        .cornerAt(label.bounds().corner()))
                : Optional.empty();
    }

    private Optional<Figure> freePlace(Item item, Figure label) {
        Box body = item.body.bounds();
        Box usual = label.bounds();
        double above = body.top() - usual.height() - 1;
        double below = body.bottom() + 2;
        double flushRight = body.right() - usual.width();
        double centred = body.centre().x() - usual.width() / 2;
        double beside = body.centre().y() - usual.height() / 2;
        Stream<Box> tidy = Stream.of(
                        usual.corner(),
                        new Point(centred, above),
                        new Point(flushRight, above),
                        new Point(body.left(), above),
                        new Point(flushRight - Pin.SIZE, above),
                        new Point(usual.left(), below),
                        new Point(centred, below),
                        new Point(flushRight, below),
                        new Point(body.left() - usual.width() - 3, beside),
                        new Point(body.right() + 3, beside),
                        new Point(usual.left(), above - usual.height()),
                        new Point(centred, above - usual.height()),
                        new Point(centred, below + usual.height()))
                .map(corner -> usual.moved(corner.minus(usual.corner())));
        return Stream.concat(tidy, Nudges.of(usual, 4, 24).filter(body.grown(NAME_REACH)::overlaps))
                .filter(place -> terrain.isFree(place.moved(item.at())))
                .findFirst()
                .map(place -> label.cornerAt(place.corner()));
    }
}
