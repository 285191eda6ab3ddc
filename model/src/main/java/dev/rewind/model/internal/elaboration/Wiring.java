package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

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
        Links links = new Links(environment, document);
        Wiring wiring = new Wiring(environment, cast, links);
        wiring.placeTerminals();
        links.read(root);
        wiring.linkTopics();
        new WirelessLinks(environment, links).link(root);
        wiring.measure();
        List<ActorPort> terminals = new ArrayList<>();
        for (PortSide side : links.sides) {
            if (side.terminal != null) {
                side.terminal.open(side.width());
                terminals.add(side.terminal);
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
            member.inputs.forEach(input -> links.outside(input.node).terminal = input);
            member.outputs.forEach(output -> links.outside(output.node).terminal = output);
        }
        for (Level level : cast.levels) {
            level.entries.forEach(entry -> links.inside(entry.node).terminal = entry);
            level.exits.forEach(exit -> links.inside(exit.node).terminal = exit);
        }
    }

    private void linkTopics() {
        for (Level level : cast.levels) {
            Map<String, List<OutputPort>> publishers = new LinkedHashMap<>();
            level.members.stream()
                    .flatMap(member -> member.outputs.stream())
                    .filter(output -> output.topic != null)
                    .forEach(output -> publishers
                            .computeIfAbsent(topic(output), key -> new ArrayList<>())
                            .add(output));
            Map<String, RelationGroup> wires = new HashMap<>();
            for (InputPort input : level.members.stream()
                    .flatMap(member -> member.inputs.stream())
                    .filter(port -> port.topic != null)
                    .toList()) {
                String topic = topic(input);
                List<OutputPort> found = publishers.getOrDefault(topic, List.of());
                if (found.size() != 1) {
                    throw input.member.node.fault(
                            found.isEmpty()
                                    ? "nothing publishes " + topic + " under its director"
                                            + Spelling.suggest(topic, publishers.keySet())
                                    : "more than one actor publishes " + topic + ": "
                                            + found.stream()
                                                    .map(output -> output.member.node.fullName())
                                                    .collect(Collectors.joining(", ")));
                }
                links.outside(input.node).links.add(wires.computeIfAbsent(topic, key -> {
                    RelationGroup wire = links.wire(found.get(0).node, RelationGroup.OPEN);
                    links.outside(found.get(0).node).links.add(wire);
                    return wire;
                }));
            }
        }
    }

    private static String topic(ActorPort port) {
        String topic = requireNonNull(port.topic).stringValue();
        if (topic.isBlank()) {
            throw port.member.node.fault("it has no channel name");
        }
        return topic;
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
                    && MomlReader.isComposite(owner.className())
                    && owner.parent() != null
                    && side.equals(links.outside(side.port))) {
                required.add(new Widths.Match(side, links.inside(side.port)));
            }
            if (side.terminal instanceof OutputPort output && !wires.isEmpty()) {
                output.widthModels.stream()
                        .map(input -> links.outside(input.node))
                        .filter(model -> !model.links.isEmpty())
                        .forEach(model -> wished.add(new Widths.Match(side, model)));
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
            if (side.width() > 1 && !side.isMultiport()) {
                throw side.port.fault("it is not a multiport, but its links give it " + side.width()
                        + " channels; link it to one relation of width 1");
            }
        }
    }

    private void connect(PortSide side) {
        if (side.terminal instanceof OutputPort output) {
            for (int channel = 0; channel < side.width(); channel++) {
                follow(output, channel, side, channel, new HashSet<>(2));
            }
        }
    }

    /** Follows one channel from a side onto its wire, and through the transparent ports on that. */
    private void follow(OutputPort output, int outputChannel, PortSide from, int channel, Set<Net> seen) {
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
            if (side.terminal instanceof InputPort input) {
                join(output, outputChannel, input, reached);
            } else if (side.terminal == null
                    && side.opposite != null
                    && reached < side.opposite.width()
                    && admits(side)) {
                follow(output, outputChannel, side.opposite, reached, seen);
            }
        }
    }

    /** An input passes tokens inwards and an output outwards. A port that is neither passes them both ways. */
    private boolean admits(PortSide side) {
        boolean inwards = side.equals(links.outside(side.port));
        return side.port.isFlagged(inwards ? "input" : "output") || !side.port.isFlagged(inwards ? "output" : "input");
    }

    private static void join(OutputPort output, int outputChannel, InputPort input, int channel) {
        if (!Objects.equals(output.member.container, input.member.container)) {
            throw input.node.fault("it is linked to " + output.node.fullName()
                    + " across the edge of a composite with a director; go through a port of that composite");
        }
        output.connections.add(new OutputPort.Connection(outputChannel, input, channel));
        input.sources.add(output);
    }
}
