package dev.rewind.actors.wireless;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Station;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Forwards a message {data, destination, routeTo, hops}, after {@code delay}, to the neighbour closest to its
 * destination; with {@code doublePath}, also to the second closest. Neighbours are drawn at the start, by {@code
 * lossProbability}. Of several messages for one time it keeps the last. The destination sends the number of hops on {@code test}.
 */
public final class SmallWorldRouter extends Actor {
    private static final Type MESSAGE = Type.recordOf(
            Map.of("data", Type.DOUBLE, "destination", Type.STRING, "routeTo", Type.STRING, "hops", Type.INT));

    private final Input input = input("input", MESSAGE).wireless(stringParameter("inputChannelName", "InputChannel"));
    private final Output output = output("output", MESSAGE)
            .wireless(stringParameter("outputChannelName", "OutputChannel"))
            .independentOf(input);
    private final Output test = output("test", Type.INT).wireless(stringParameter("testChannelName", "testChannel"));
    private final Parameter delay = parameter("delay", "1.0", Type.DOUBLE).nonNegative();
    private final Parameter seed = parameter("seed", "0L", Type.LONG);
    private final Parameter doublePath = parameter("doublePath", "false", Type.BOOLEAN);
    private final Loss loss = new Loss(
            parameter("lossProbability", "0.0", Type.DOUBLE),
            parameter("distance", "Infinity", Type.DOUBLE).assignable());
    private final List<Station> neighbours = new ArrayList<>();
    /** By due time, the copies of the one message that is kept for it. */
    private final NavigableMap<Long, Token> outbox = new TreeMap<>();

    public SmallWorldRouter() {
        parameter("sureRange", "100.0", Type.DOUBLE);
    }

    @Override
    public void initialize() {
        neighbours.clear();
        outbox.clear();
        loss.seed(seed, context());
        for (Station other : output.station().listeners()) {
            if (loss.spares(output.station(), other)) {
                neighbours.add(other);
            }
        }
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            hear(input.take());
            return;
        }
        Token copies = outbox.remove(now());
        for (int i = 0; copies != null && i < copies.length(); i++) {
            output.transmit(copies.get(i), Token.record(Map.of("range", Token.of(Double.POSITIVE_INFINITY))));
        }
    }

    private void hear(Token message) {
        String destination = message.get("destination").stringValue();
        int hops = message.get("hops").intValue();
        if (destination.equals(context().name())) {
            test.send(hops + 1);
        } else if (hops == 0
                || message.get("routeTo").stringValue().equals(context().name())) {
            Station target = station(destination);
            Station best = closest(target, null);
            Token first = routed(message, best == null ? " " : best.name());
            Station second = doublePath.booleanValue() ? closest(target, best) : null;
            long due = after(delay.doubleValue());
            outbox.put(
                    due, Token.array(second == null ? List.of(first) : List.of(first, routed(message, second.name()))));
            fireAt(due);
        }
    }

    private Station station(String name) {
        for (Station other : output.station().listeners()) {
            if (other.name().equals(name)) {
                return other;
            }
        }
        throw new ModelException("the destination " + name + " does not listen on its output channel");
    }

    private @Nullable Station closest(Station target, @Nullable Station except) {
        Station best = null;
        double least = output.station().distanceTo(target);
        for (Station neighbour : neighbours) {
            if (!neighbour.equals(except) && neighbour.distanceTo(target) < least) {
                best = neighbour;
                least = neighbour.distanceTo(target);
            }
        }
        return best;
    }

    private static Token routed(Token message, String routeTo) {
        Map<String, Token> fields = message.fields();
        fields.put("routeTo", Token.of(routeTo));
        fields.put("hops", Token.of(message.get("hops").intValue() + 1));
        return Token.record(fields);
    }
}
