package dev.rewind.report.internal.diagram;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Point;
import dev.rewind.report.internal.icon.Figure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that has a location on a sheet. Its figures and pins are relative to that. */
final class Item {
    /** In the order of painting. Wires come after the notes. */
    enum Role {
        SHAPE,
        NOTE,
        ACTOR,
        STATE,
        PORT,
        VERTEX
    }

    /** An icon this large in a wireless field shows a range, and other things lie inside it. */
    private static final double RANGE = 100;

    final Role role;
    /** For a vertex, its relation. */
    final MomlObject node;

    final String name;
    final List<Pin> pins = new ArrayList<>();
    Figure body;
    /** The part of the body that ports sit on. */
    Box icon;

    @Nullable
    Figure label;

    @Nullable
    Point location;

    Item(Role role, MomlObject node, String name, Figure body, @Nullable Point location) {
        this.role = role;
        this.node = node;
        this.name = name;
        this.body = body;
        this.icon = body.bounds();
        this.location = location;
    }

    Point at() {
        return requireNonNull(location);
    }

    boolean isEntity() {
        return role == Role.ACTOR || role == Role.STATE;
    }

    boolean isLarge() {
        return Math.min(body.bounds().width(), body.bounds().height()) > RANGE;
    }

    /** The body's place on the sheet. */
    Box box() {
        return body.bounds().moved(at());
    }

    /** The room for body, pins and name, relative to the location. */
    Box extent() {
        Box extent = label == null ? body.bounds() : body.bounds().with(label.bounds());
        for (Pin pin : pins) {
            extent = extent.with(pin.figure().bounds());
        }
        return extent;
    }

    Box room() {
        return extent().moved(at());
    }
}
