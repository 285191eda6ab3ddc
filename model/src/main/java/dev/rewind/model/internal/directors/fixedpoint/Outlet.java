package dev.rewind.model.internal.directors.fixedpoint;

import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.state.Receiver;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The channels of an output within a round. Each is settled once, when it is known to send nothing further. */
final class Outlet {
    private final Receiver[][] receivers;
    private final boolean[] settled;
    /** The channels of the actor's inputs that the output depends on. */
    final Receiver[] dependencies;

    Outlet(OutputPort output) {
        settled = new boolean[output.width()];
        receivers = new Receiver[settled.length][];
        Map<Integer, List<Receiver>> fed = output.connections.stream()
                .collect(Collectors.groupingBy(
                        OutputPort.Connection::channel,
                        Collectors.mapping(link -> link.input().receiver(link.inputChannel()), Collectors.toList())));
        Arrays.setAll(receivers, channel -> fed.getOrDefault(channel, List.of()).toArray(new Receiver[0]));
        dependencies = channelsOf(output.member.inputs.stream().filter(output::dependsOn));
    }

    static Receiver[] channelsOf(Stream<InputPort> inputs) {
        return inputs.flatMap(input -> IntStream.range(0, input.width()).mapToObj(input::receiver))
                .toArray(Receiver[]::new);
    }

    void clear() {
        Arrays.fill(settled, false);
    }

    boolean isSettled(int channel) {
        return settled[channel];
    }

    void settle(int channel) {
        if (!settled[channel]) {
            settled[channel] = true;
            for (Receiver receiver : receivers[channel]) {
                receiver.giveUpOne();
            }
        }
    }

    void settle() {
        for (int channel = 0; channel < settled.length; channel++) {
            settle(channel);
        }
    }
}
