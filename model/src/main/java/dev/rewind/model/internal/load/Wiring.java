package dev.rewind.model.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Terminal;
import dev.rewind.model.internal.moml.Document;
import dev.rewind.model.internal.moml.Node;
import dev.rewind.model.internal.moml.Spelling;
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
final class Wiring {
    private record Net(Wire wire, int channel) {}

    private final Environment environment;
    private final Cast cast;
    private final Links links;

    private Wiring(Environment environment, Cast cast, Links links) {
        this.environment = environment;
        this.cast = cast;
        this.links = links;
    }

    /** Opens every port at its width, connects them, and returns them all. */
    static List<Terminal> wire(Node root, Document document, Environment environment, Cast cast) {
        Links links = new Links(environment, document);
        Wiring wiring = new Wiring(environment, cast, links);
        wiring.placeTerminals();
        links.read(root);
        wiring.linkTopics();
        new Radios(environment, links).link(root);
        wiring.measure();
        List<Terminal> terminals = new ArrayList<>();
        for (Side side : links.sides) {
            if (side.terminal != null) {
                side.terminal.open(side.width());
                terminals.add(side.terminal);
            }
        }
        links.sides.forEach(wiring::connect);
        for (Terminal terminal : terminals) {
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
            Map<String, Wire> wires = new HashMap<>();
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
                    Wire wire = links.wire(found.get(0).node, Wire.OPEN);
                    links.outside(found.get(0).node).links.add(wire);
                    return wire;
                }));
            }
        }
    }

    private static String topic(Terminal port) {
        String topic = requireNonNull(port.topic).stringValue();
        if (topic.isBlank()) {
            throw port.member.node.fault("it has no channel name");
        }
        return topic;
    }

    private void measure() {
        List<Widths.Match> required = new ArrayList<>();
        List<Widths.Match> wished = new ArrayList<>();
        for (Side side : List.copyOf(links.sides)) {
            List<Wire> wires = side.isMultiport()
                    ? side.wires()
                    : side.wires().stream().distinct().toList();
            side.links.clear();
            side.links.addAll(wires);
            for (int index = 0; index < wires.size(); index++) {
                wires.get(index).ends.add(new Wire.End(side, index));
            }
            Node owner = requireNonNull(side.port.parent());
            if (side.isMultiport()
                    && Document.isComposite(owner.className())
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
        for (Side side : links.sides) {
            List<Wire> wires = side.wires();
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

    private void connect(Side side) {
        if (side.terminal instanceof OutputPort output) {
            for (int channel = 0; channel < side.width(); channel++) {
                follow(output, channel, side, channel, new HashSet<>(2));
            }
        }
    }

    /** Follows one channel from a side onto its wire, and through the transparent ports on that. */
    private void follow(OutputPort output, int outputChannel, Side from, int channel, Set<Net> seen) {
        int index = Arrays.binarySearch(from.offsets, channel);
        index = index < 0 ? -index - 2 : index;
        while (from.offsets[index + 1] == channel) {
            index++;
        }
        Net net = new Net(requireNonNull(from.links.get(index)), channel - from.offsets[index]);
        if (!seen.add(net)) {
            return;
        }
        for (Wire.End end : net.wire.ends) {
            Side side = end.side();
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
    private boolean admits(Side side) {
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
