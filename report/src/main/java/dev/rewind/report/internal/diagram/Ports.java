package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.LoadedActor;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.Figure;
import dev.rewind.report.internal.icon.IconPainter;
import dev.rewind.report.internal.icon.StockIcons;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds an actor's ports, their directions, and their places on its icon. */
final class Ports {
    private static final double SPACING = 10;

    private Ports() {}

    /** Adds the ports that the actor's class or its file declares. */
    static void declare(Appearance looks, Item item) {
        Optional<LoadedActor> member = looks.outline.member(item.node);
        if (member.isEmpty()) {
            for (MomlObject port : item.node.children(MomlObject.Kind.PORT).values()) {
                item.pins.add(pin(looks, item, port, item.name + "." + port.name()));
            }
            return;
        }
        for (LoadedActor.DeclaredPort port : member.get().ports()) {
            Pin pin = pin(
                    looks, item, port.object(), item.name + "." + port.object().name());
            pin.input |= port.input();
            pin.output |= !port.input();
            pin.multiport |= port.multiport();
            pin.parameter |= port.setsParameter();
            item.pins.add(pin);
        }
    }

    /** A port as its file describes it. */
    static Pin pin(Appearance looks, Item item, MomlObject port, String id) {
        Pin pin = new Pin(item, Appearance.displayName(port), id, port);
        MomlObject owner = port.parent();
        MomlObject namesake = owner == null ? null : owner.property(port.name());
        pin.parameter = Appearance.kind(port).equals("ParameterPort")
                || (namesake != null && Appearance.kind(namesake).equals("PortParameter"));
        pin.input = port.isFlagged("input") || pin.parameter;
        pin.output = port.isFlagged("output");
        pin.multiport = port.isFlagged("multiport");
        pin.hidden = looks.isSet(port, "_hide");
        pin.named = item.role == Item.Role.ACTOR && !pin.hidden && looks.isSet(port, "_showName");
        return pin;
    }

    /** Gives a direction to each port of a relation that only links name: by its name, else by what the rest do. */
    static void guessDirections(List<Pin> linked) {
        List<Pin> open = linked.stream()
                .filter(pin -> pin.item.role == Item.Role.ACTOR && !pin.input && !pin.output)
                .filter(pin -> pin.port == null
                        || pin.item.node.children(MomlObject.Kind.ENTITY).isEmpty())
                .toList();
        for (Pin pin : open) {
            String name = pin.name.toLowerCase(Locale.ROOT);
            pin.output = name.startsWith("out") || name.endsWith("output");
            pin.input = !pin.output && (name.startsWith("in") || name.endsWith("input") || name.equals("trigger"));
            pin.multiport |= pin.links > 1;
        }
        for (Pin pin : open) {
            if (!pin.input && !pin.output) {
                pin.input = linked.stream().anyMatch(Pin::isSource);
                pin.output = !pin.input;
            }
        }
    }

    /** Puts each pin on its side. */
    static void arrange(Appearance looks, Item item) {
        Box icon = item.icon;
        // On a dot or a range, an antenna's triangle would only mislead.
        boolean bare = item.isLarge() || icon.height() < 2 * SPACING;
        item.pins.removeIf(pin -> item.role == Item.Role.STATE
                || (pin.links == 0 && (pin.hidden || (bare && Sheet.isWireless(item.node)))));
        item.pins.forEach(pin -> pin.side = side(looks, pin));
        for (Direction side : Direction.values()) {
            List<Pin> row = item.pins.stream().filter(pin -> pin.side == side).toList();
            if (!row.isEmpty()) {
                line(item, row, side, icon);
            }
        }
        Figure label = item.label;
        if (label != null && hasPins(item, Direction.NORTH)) {
            Box body = item.body.bounds();
            item.label = label.cornerAt(
                    hasPins(item, Direction.SOUTH)
                            ? new Point(body.right() + 2, label.bounds().top())
                            : new Point(body.left() + 5, body.bottom() + 2));
        } else if (label != null && item.isLarge() && Sheet.isWireless(item.node)) {
            item.label = label.centredOn(icon.middle(Direction.NORTH)
                    .step(Direction.NORTH, label.bounds().height() / 2 + 1));
        } else if (label != null) {
            item.label = label.cornerAt(IconPainter.above(item.body.bounds(), label.bounds()));
        }
    }

    private static boolean hasPins(Item item, Direction side) {
        return item.pins.stream().anyMatch(pin -> pin.side == side);
    }

    private static void line(Item item, List<Pin> row, Direction side, Box icon) {
        int count = row.size();
        double[] places = new double[count];
        double pushed = 0;
        for (int i = 0; i < count; i++) {
            places[i] = SPACING * (i - count / 2 + (count % 2 == 0 && i >= count / 2 ? 1 : 0)) + pushed;
            if (i > 0) {
                Pin before = row.get(i - 1);
                double least = places[i - 1]
                        + before.spread(before.links - 1)
                        + Pin.FAN
                        - row.get(i).spread(0);
                pushed += Math.max(0, least - places[i]);
                places[i] = Math.max(places[i], least);
            }
        }
        List<Point> bases = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            row.get(i).base = icon.middle(side).step(Pin.along(side), places[i] - pushed / 2);
            bases.add(row.get(i).base);
        }
        // Ports that the side has no room for sit on a rail.
        if (places[count - 1] - places[0] > (side.isHorizontal() ? icon.height() : icon.width())) {
            item.body = item.body.under(new Figure(
                    SvgTag.through("polyline", bases).painted("none", "black").empty(), Box.around(bases)));
        }
    }

    private static Direction side(Appearance looks, Pin pin) {
        MomlObject actor = pin.item.node;
        String cardinal = pin.port == null
                ? ""
                : looks.text(pin.port, "_cardinal").replace("\"", "").strip();
        Direction side = Arrays.stream(Direction.values())
                .filter(each -> each.name().equalsIgnoreCase(cardinal))
                .findFirst()
                .orElseGet(() -> turned(
                        (pin.input && pin.output) || StockIcons.isSouth(Appearance.kind(actor), pin.name)
                                ? Direction.SOUTH
                                : pin.output ? Direction.EAST : Direction.WEST,
                        Math.floorMod(Math.round(looks.number(actor, "_rotatePorts", 0) / 90), 4)));
        return looks.isSet(actor, side.isHorizontal() ? "_flipPortsHorizontal" : "_flipPortsVertical")
                ? side.opposite()
                : side;
    }

    private static Direction turned(Direction side, int quarters) {
        return quarters == 0 ? side : turned(side.right(), quarters - 1);
    }
}
