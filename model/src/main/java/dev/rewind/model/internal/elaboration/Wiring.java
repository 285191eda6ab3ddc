package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finds, for each channel of each output, the inputs that it reaches. */
public final class Wiring {
    private record Net(RelationGroup wire, int channel) {}

    private final Environment environment;
    private final Hierarchy cast;
    private final Links links;

    private Wiring(Environment environment, Hierarchy cast, Links links) {
        this.environment = environment;
        this.cast = cast;
        this.links = links;
    }

    /** Opens every port at its width, connects them, and returns them all. */
    public static List<ActorPort> wire(MomlObject root, MomlReader document, Environment environment, Hierarchy cast) {
        Links links = new Links(environment, document, cast.expansion.copies);
        Wiring wiring = new Wiring(environment, cast, links);
        wiring.placeTerminals();
        links.read(root);
        new Topics(environment, cast, links).link();
        new WirelessLinks(environment, links).link(root);
        wiring.measure();
        List<ActorPort> terminals = new ArrayList<>();
        for (PortSide side : links.sides) {
            for (ActorPort terminal : side.terminals()) {
                terminal.open(side.width());
                terminals.add(terminal);
            }
        }
        links.sides.forEach(wiring::connect);
        for (ActorPort terminal : terminals) {
            if (terminal instanceof InputPort input) {
                input.noteSources();
            }
        }
        return terminals;
    }

    private void placeTerminals() {
        for (Member member : environment.members) {
            member.outputs.forEach(output -> links.outside(output.node).attach(output));
            member.inputs.forEach(input -> links.outside(input.node).attach(input));
        }
        for (Level level : cast.levels) {
            level.entries.forEach(entry -> links.inside(entry.node).attach(entry));
            level.exits.forEach(exit -> links.inside(exit.node).attach(exit));
        }
    }

    private void measure() {
        List<Widths.Match> required = new ArrayList<>();
        List<Widths.Match> wished = new ArrayList<>();
        for (PortSide side : List.copyOf(links.sides)) {
            List<RelationGroup> wires = side.isMultiport()
                    ? side.wires()
                    : side.wires().stream().distinct().toList();
            side.links.clear();
            side.links.addAll(wires);
            for (int index = 0; index < wires.size(); index++) {
                wires.get(index).ends.add(new RelationGroup.End(side, index));
            }
            MomlObject owner = requireNonNull(side.port.parent());
            if (side.isMultiport()
                    && Containers.isComposite(owner)
                    && owner.parent() != null
                    && side.equals(links.outside(side.port))) {
                required.add(new Widths.Match(side, List.of(links.inside(side.port))));
            }
            if (side.terminal instanceof OutputPort output && !wires.isEmpty()) {
                output.widthModels.stream()
                        .map(input -> links.outside(input.node))
                        .filter(model -> !model.links.isEmpty())
                        .forEach(model -> wished.add(new Widths.Match(side, List.of(model))));
                if (!output.widthParts.isEmpty()) {
                    if (wires.size() > 1) {
                        throw side.port.fault("it may be linked to one relation only");
                    }
                    wires.get(0).width = RelationGroup.OPEN;
                    required.add(new Widths.Match(
                            side,
                            output.widthParts.stream()
                                    .map(input -> links.outside(input.node))
                                    .toList()));
                }
            }
        }
        Widths.infer(
                links.wires.stream().filter(wire -> wire.root().equals(wire)).toList(), required, wished);
        for (PortSide side : links.sides) {
            List<RelationGroup> wires = side.wires();
            side.offsets = new int[wires.size() + 1];
            for (int index = 0; index < wires.size(); index++) {
                side.offsets[index + 1] = side.offsets[index] + wires.get(index).width;
            }
            if (!side.isMultiport() && wires.size() == 1) {
                // Such a port has the first channel of a wider relation.
                side.offsets[1] = Math.min(1, side.offsets[1]);
            } else if (side.width() > 1 && !side.isMultiport()) {
                throw side.port.fault("it is not a multiport, but its links give it " + side.width()
                        + " channels; link it to one relation");
            }
        }
    }

    private void connect(PortSide side) {
        for (ActorPort terminal : side.terminals()) {
            for (int channel = 0; terminal instanceof OutputPort output && channel < side.width(); channel++) {
                follow(output, channel, side, channel, side.initialTokens, new HashSet<>(2));
            }
        }
    }

    /** Follows one channel from a side onto its wire, and through the transparent ports on that. */
    private void follow(
            OutputPort output, int outputChannel, PortSide from, int channel, List<Token> initial, Set<Net> seen) {
        int index = Arrays.binarySearch(from.offsets, channel);
        index = index < 0 ? -index - 2 : index;
        while (from.offsets[index + 1] == channel) {
            index++;
        }
        Net net = new Net(requireNonNull(from.links.get(index)), channel - from.offsets[index]);
        if (!seen.add(net)) {
            return;
        }
        for (RelationGroup.End end : net.wire.ends) {
            PortSide side = end.side();
            int reached = side.offsets[end.index()] + net.channel;
            if (reached >= side.width() || (side.equals(from) && !hearsItself(output))) {
                continue;
            }
            for (ActorPort terminal : side.terminals()) {
                if (terminal instanceof InputPort input) {
                    join(output, outputChannel, input, reached, with(initial, side));
                }
            }
            if (side.terminal == null && side.opposite != null && reached < side.opposite.width() && admits(side)) {
                follow(output, outputChannel, side.opposite, reached, with(with(initial, side), side.opposite), seen);
            }
        }
    }

    private static boolean hearsItself(OutputPort output) {
        return Containers.roleOf(output.member.node) == Containers.Role.STATE_MACHINE;
    }

    private static List<Token> with(List<Token> initial, PortSide side) {
        return side.initialTokens.isEmpty()
                ? initial
                : Stream.concat(initial.stream(), side.initialTokens.stream()).toList();
    }
    /** An input passes tokens inwards and an output outwards. A port that is neither passes them both ways. */
    private boolean admits(PortSide side) {
        boolean inwards = side.equals(links.outside(side.port));
        return side.port.isFlagged(inwards ? "input" : "output") || !side.port.isFlagged(inwards ? "output" : "input");
    }

    private static void join(OutputPort output, int outputChannel, InputPort input, int channel, List<Token> initial) {
        if (!Objects.equals(output.member.container, input.member.container)) {
            throw input.node.fault("it is linked to " + output.node.fullName()
                    + " across the edge of a composite with a director; go through a port of that composite");
        }
        output.connections.add(new OutputPort.Connection(outputChannel, input, channel, initial));
        input.sources.add(output);
    }
}
