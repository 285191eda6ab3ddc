package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import dev.rewind.report.internal.icon.Figure;
import dev.rewind.report.internal.icon.Font;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where wires meet an item: an actor's port, the tip of the model's own port, or the middle of a vertex. */
final class Pin {
    static final double SIZE = 8;
    static final double FAN = 5;
    /** Up to this many wires fan out to one side, as the layouts of saved models expect. */
    private static final int LOPSIDED = 3;

    final Item item;
    final String name;
    /** What a layout hint calls it. */
    final String id;

    final @Nullable MomlObject port;
    boolean input;
    boolean output;
    boolean multiport;
    boolean parameter;
    boolean hidden;
    boolean named;
    int links;
    Point base = Point.ORIGIN;

    /** The way in which wires leave; null for a vertex. */
    @Nullable
    Direction side;

    Pin(Item item, String name, String id, @Nullable MomlObject port) {
        this.item = item;
        this.name = name;
        this.id = id;
        this.port = port;
    }

    /** Whether tokens come onto the sheet here. */
    boolean isSource() {
        return item.role == Item.Role.PORT ? input && !output : output && !input;
    }

    boolean isSink() {
        return item.role == Item.Role.PORT ? output && !input : input && !output;
    }

    private boolean hasTriangle() {
        return item.role == Item.Role.ACTOR && !hidden;
    }

    private boolean fans() {
        return multiport && links > 1;
    }

    /** Downward, or to the right. */
    static Direction along(Direction side) {
        return side.isHorizontal() ? Direction.SOUTH : Direction.EAST;
    }

    /** How far along its side the wire of a link lies from the pin. */
    double spread(int link) {
        if (!fans()) {
            return 0;
        }
        boolean endsInLine = side == Direction.WEST || side == Direction.NORTH;
        return FAN * (link - (links > LOPSIDED ? links / 2 : endsInLine ? links - 1 : 0));
    }

    /** Where the wire of a link begins, relative to the item. */
    Point anchor(int link) {
        return side == null
                ? base
                : base.step(side, (hasTriangle() ? SIZE : 0) + (fans() ? SIZE : 0))
                        .step(along(side), spread(link));
    }

    /** The shape, and the name if it is shown. */
    Figure figure() {
        Direction facing = side;
        if (!named || facing == null) {
            return shape();
        }
        Figure text = Font.plain(9).set(name);
        Box size = text.bounds();
        double x = facing == Direction.WEST ? -size.width() - 1 : facing == Direction.EAST ? 1 : 5;
        double y = facing == Direction.SOUTH ? -2 : -1 - size.height();
        return shape().under(text.cornerAt(base.step(facing, SIZE).plus(new Point(x, y))));
    }

    /** The triangle and the fan. */
    Figure shape() {
        List<Figure> parts = new ArrayList<>(List.of(new Figure("", Box.between(base, base))));
        Direction facing = side;
        if (facing == null) {
            return parts.get(0);
        }
        Point outer = base.step(facing, hasTriangle() ? SIZE : 0);
        for (int link = 0; fans() && link < links; link++) {
            List<Point> ray = List.of(outer, anchor(link));
            SvgTag line = SvgTag.through("polyline", ray).painted("none", "black");
            parts.add(new Figure(line.with("stroke-width", 1.5).empty(), Box.around(ray)));
        }
        if (hasTriangle()) {
            parts.add(triangle(facing, outer));
        }
        return Figure.of(parts);
    }

    private Figure triangle(Direction facing, Point outer) {
        Point wide = input && !output ? outer : base;
        Point tip = input && !output ? base : outer;
        List<Point> corners = List.of(wide.step(along(facing), -SIZE / 2), wide.step(along(facing), SIZE / 2), tip);
        String fill = parameter ? "lightgray" : multiport ? "white" : "black";
        SvgTag polygon =
                SvgTag.through("polygon", corners).painted(fill, "black").with("class", "port");
        return new Figure(polygon.around(new SvgTag("title").text(name)), Box.around(corners));
    }
}
