package dev.rewind.model.internal.directors.pn;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.Trials;
import dev.rewind.model.internal.graph.BlockingInputPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.state.Counts;
import dev.rewind.model.internal.state.Receiver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A Kahn process network on one thread. A firing that reads from an empty queue is undone, and tried again when more
 * has come. What it had sent stays sent, and is skipped when the firing repeats. An iteration tries each actor once.
 */
public final class ProcessDirector extends LocalDirector {
    private record Delivery(Receiver queue, Object item) {}

    private record Channel(InputPort input, Receiver queue) {}

    private final List<Channel> channels = new ArrayList<>();
    /** By actor, the numbers of the channels that it feeds. */
    private final int[][] fed;

    private final Counts capacities;
    /** By actor, the tokens that its unfinished firing has sent. */
    private final Counts sentAhead;
    /** By actor, one more than the tokens that waited for it when it last could not go on; else 0. */
    private final Counts blockedWith;
    /** After a Stop, one more than the iterations that are left; else 0. */
    private final Counts grace = new Counts(1);
    /** Scratch: what the present attempt has sent. */
    private final List<Delivery> deliveries = new ArrayList<>();

    public ProcessDirector(Level level, Environment environment) {
        super(level, environment);
        if (!isTop()) {
            throw level.settings.node.fault(
                    "a PN director works only at the top of a model; use DDF inside a composite");
        }
        Set<Receiver> seen = new HashSet<>();
        fed = new int[level.members.size()][];
        for (int i = 0; i < fed.length; i++) {
            int first = channels.size();
            for (OutputPort output : level.members.get(i).outputs) {
                for (OutputPort.Connection link : output.connections) {
                    Receiver queue = link.input().receiver(link.inputChannel());
                    if (!seen.add(queue)) {
                        throw link.input()
                                .node
                                .fault(
                                        "more than one output sends to one of its channels, which a process network cannot order; use a Commutator");
                    }
                    channels.add(new Channel(link.input(), queue));
                }
            }
            fed[i] = IntStream.range(first, channels.size()).toArray();
        }
        capacities = new Counts(channels.size());
        sentAhead = new Counts(fed.length);
        blockedWith = new Counts(fed.length);
    }

    @Override
    public List<Object> state() {
        List<Object> state = super.state();
        state.addAll(List.of(capacities, sentAhead, blockedWith, grace));
        return state;
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        Receiver queue = input.receiver(channel);
        return new Sink() {
            @Override
            public void put(Object item) {
                deliveries.add(new Delivery(queue, item));
            }
        };
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        for (int i = 0; i < channels.size(); i++) {
            capacities.set(i, level.settings.get("initialQueueCapacity").intValue());
        }
        deliveries.clear();
        initializeMembers();
        deliver(0);
    }

    private void deliver(long from) {
        deliveries.stream().skip(from).forEach(delivery -> delivery.queue.enqueue(delivery.item));
    }
    /** Sources fire no more. The others get as many iterations as they need, in a network without loops, to use up what has been sent. */
    @Override
    public void finishRun() {
        if (grace.get(0) == 0) {
            grace.set(
                    0,
                    1
                            + fed.length
                            + channels.stream()
                                    .mapToLong(channel -> channel.queue.size())
                                    .sum());
        }
    }

    @Override
    public void fire() {
        boolean any = false;
        int smallestFull = -1;
        for (int i = 0; i < fed.length; i++) {
            Member member = level.members.get(i);
            if (member.isRetired()
                    || blockedWith.get(i) == waitingFor(member) + 1
                    || (grace.get(0) > 0 && member.inputs.stream().noneMatch(InputPort::isConnected))) {
                continue;
            }
            int full = fullChannel(i);
            if (full < 0) {
                any |= attempt(i);
            } else if (smallestFull < 0 || capacities.get(full) < capacities.get(smallestFull)) {
                smallestFull = full;
            }
        }
        if (grace.get(0) == 1 || (!any && smallestFull < 0)) {
            progress.finish();
        } else if (!any) {
            grow(smallestFull);
        } else if (grace.get(0) > 1) {
            grace.set(0, grace.get(0) - 1);
        }
    }

    private static long waitingFor(Member member) {
        long tokens = 0;
        for (InputPort input : member.inputs) {
            for (int channel = 0; channel < input.width(); channel++) {
                tokens += input.receiver(channel).size();
            }
        }
        return tokens;
    }

    private int fullChannel(int sender) {
        for (int channel : fed[sender]) {
            if (channels.get(channel).queue.size() >= capacities.get(channel)) {
                return channel;
            }
        }
        return -1;
    }

    private void grow(int channel) {
        int most = level.settings.get("maximumQueueCapacity").intValue();
        if (most > 0 && 2 * capacities.get(channel) > most) {
            throw channels.get(channel)
                    .input
                    .node
                    .fault("its queue would grow past the maximumQueueCapacity of " + most
                            + "; limit the source, or raise that");
        }
        capacities.set(channel, 2 * capacities.get(channel));
    }
    /** Tries one firing, and tells whether the network has moved on. */
    private boolean attempt(int index) {
        Member member = level.members.get(index);
        Trials trials = (Trials) member.host();
        Trials.Mark mark = trials.mark();
        deliveries.clear();
        long ahead = sentAhead.get(index);
        boolean finished;
        try {
            finished = member.iterate();
        } catch (BlockingInputPort.Blocked blocked) {
            trials.undo(mark);
            finished = false;
        }
        deliver(ahead);
        sentAhead.set(index, finished ? 0 : deliveries.size());
        // Its own tokens may be what it waits for.
        boolean sent = deliveries.size() > ahead;
        blockedWith.set(index, finished || sent ? 0 : waitingFor(member) + 1);
        return finished || sent;
    }
}
