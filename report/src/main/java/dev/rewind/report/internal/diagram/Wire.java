package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Point;
import dev.rewind.report.internal.geometry.Socket;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line between two pins. */
final class Wire {
    /** One of a pin's links. */
    record End(Pin pin, int link) {
        Socket socket() {
            return new Socket(pin.item.at().plus(pin.anchor(link)), pin.side);
        }
    }

    /** Also the net: wires of one relation may share a track. */
    final MomlObject relation;

    final End head;
    final End tail;

    /** The bends that a hint or the layout asks for, from head to tail; null leaves them to the router. */
    @Nullable
    List<Point> bends;

    List<Point> course = List.of();

    /** Puts the sender at the head, where that is known. */
    Wire(MomlObject relation, End one, End other) {
        boolean backwards = !one.pin.isSource() && !other.pin.isSink() && (one.pin.isSink() || other.pin.isSource());
        this.relation = relation;
        this.head = backwards ? other : one;
        this.tail = backwards ? one : other;
    }
}
