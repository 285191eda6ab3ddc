package dev.rewind.model.internal.wireless;

import dev.rewind.model.Station;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.WirelessChannel;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.graph.Transmission;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A wireless port. It is wired to a hidden port of the channel, through which all its traffic passes. */
public final class Antenna implements Station {
    private final Medium medium;
    private final MomlObject holder;
    private final Variable location;
    private final @Nullable Variable properties;
    private final ActorPort end;

    /** The location, once it is known to be fixed and in the plane. Reading it from its tokens missed the cache. */
    private @Nullable Point point;

    private record Point(double x, double y) {}

    Antenna(
            Medium medium,
            MomlObject port,
            MomlObject holder,
            Variable location,
            boolean sends,
            @Nullable Variable properties) {
        this.medium = medium;
        this.holder = holder;
        this.location = location;
        this.properties = properties;
        if (sends) {
            InputPort input = new InputPort(medium.member, port, Type.UNKNOWN);
            input.interceptor = new Sink() {
                @Override
                public void put(Object item) {
                    transmit(item);
                }
            };
            medium.member.hiddenInputs.add(input);
            end = input;
        } else {
            OutputPort output = new OutputPort(medium.member, port, Type.UNKNOWN);
            medium.member.hiddenOutputs.add(output);
            end = output;
        }
        end.station = this;
    }

    /** The channel's hidden port. */
    public ActorPort end() {
        return end;
    }

    private void transmit(Object item) {
        Token own = item instanceof Transmission sent
                ? sent.properties()
                : properties != null && properties.hasValue() ? properties.value() : Transmission.NO_PROPERTIES;
        medium.member.call(actor -> {
            WirelessChannel channel = (WirelessChannel) actor;
            Map<String, Token> completed = channel.defaultProperties().fields();
            completed.putAll(own.fields());
            channel.transmit(this, Transmission.tokenOf(item), Token.record(completed));
        });
    }

    /** Whether the location is known and will never change. */
    boolean isFixed() {
        return location.cell() == null && location.hasValue();
    }

    private @Nullable Point point() {
        if (point == null && location.isConstant() && position().length() <= 2) {
            point = new Point(coordinate(0), coordinate(1));
        }
        return point;
    }

    Token position() {
        if (!location.hasValue()) {
            throw holder.fault(
                    "it has no _location, and " + medium.member.node.name() + " needs its distance from others");
        }
        return location.value();
    }

    /** A coordinate, which is 0 beyond those that are given. */
    double coordinate(int axis) {
        Point known = point;
        if (known != null) {
            return axis == 0 ? known.x() : axis == 1 ? known.y() : 0;
        }
        return axis < position().length() ? position().get(axis).doubleValue() : 0;
    }

    @Override
    public String name() {
        return holder.name();
    }

    @Override
    public double distanceTo(Station station) {
        Antenna other = (Antenna) station;
        Point here = point();
        Point there = other.point();
        if (here != null && there != null) {
            double across = here.x() - there.x();
            double down = here.y() - there.y();
            return Math.sqrt(across * across + down * down);
        }
        double sum = 0;
        for (int axis = 0; axis < Math.max(position().length(), other.position().length()); axis++) {
            double gap = coordinate(axis) - other.coordinate(axis);
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    @Override
    public List<Station> listeners() {
        return among(medium.listeners, Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Station> listenersWithin(double range) {
        return range == Double.POSITIVE_INFINITY
                ? listeners()
                : among(medium.grid().near(coordinate(0), coordinate(1), range), range);
    }

    private List<Station> among(List<Antenna> candidates, double range) {
        List<Station> found = new ArrayList<>();
        for (Antenna other : candidates) {
            if (!other.holder.equals(holder) && (range == Double.POSITIVE_INFINITY || distanceTo(other) <= range)) {
                found.add(other);
            }
        }
        return found;
    }

    @Override
    public void deliver(Token token, Token received) {
        ((OutputPort) end).transmit(token, received);
    }
}
