package dev.rewind.model.internal.directors.ddf;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.Receiver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Dynamic dataflow: an actor fires when its inputs hold what it will take, but is deferred while its tokens are not needed yet. */
public final class DynamicDirector extends LocalDirector {
    private static final int NOT_DEFERRABLE = -1;
    private final Variable untilDeadlock;
    private final Variable capacity;
    private final @Nullable Variable[] required;

    public DynamicDirector(Level level, Environment environment) {
        super(level, environment);
        untilDeadlock = level.settings.get("runUntilDeadlockInOneIteration");
        capacity = level.settings.get("maximumReceiverCapacity");
        if (isTop() && untilDeadlock.booleanValue()) {
            throw untilDeadlock.node().fault("it is only for a DDF director inside a composite; set it to false");
        }
        required = new Variable[level.members.size()];
        for (int i = 0; i < required.length; i++) {
            required[i] = environment.variables.of(level.members.get(i).node.property("requiredFiringsPerIteration"));
        }
    }

    @Override
    public boolean hasMicrosteps() {
        return false;
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        Receiver receiver = input.receiver(channel);
        return new Sink() {
            @Override
            public void put(Object item) {
                if (receiver.size() == capacity.intValue() && receiver.size() > 0) {
                    throw input.node.fault(
                            "more tokens wait on it than the maximumReceiverCapacity of " + capacity.intValue());
                }
                receiver.enqueue(item);
            }
        };
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        initializeMembers();
    }

    @Override
    public boolean ready() {
        for (OutputPort entry : level.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; outside.declaredRate() != null && channel < outside.width(); channel++) {
                if (!outside.holds(channel, outside.nextConsumption(channel))) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public void fire() {
        for (OutputPort entry : level.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; channel < outside.width(); channel++) {
                for (int left = outside.nextConsumption(channel); left > 0 && outside.hasToken(channel); left--) {
                    entry.forward(channel, outside.takeItem(channel));
                }
            }
        }
        int[] firings = new int[required.length];
        boolean any = fireOnce(firings);
        while (any && !progress.isFinished() && (untilDeadlock.booleanValue() || isOwed(firings))) {
            any = fireOnce(firings);
        }
        if (!any && !awaitsInput()) {
            progress.finish();
        }
        countIteration();
    }

    private boolean isOwed(int[] firings) {
        for (int i = 0; i < firings.length; i++) {
            Variable least = required[i];
            if (least != null && least.hasValue() && firings[i] < least.intValue()) {
                return true;
            }
        }
        return false;
    }

    private boolean awaitsInput() {
        return level.entries.stream()
                .flatMap(entry -> entry.connections.stream())
                .anyMatch(link -> link.input().member.equals(level.boundary)
                        || !link.input().holds(link.inputChannel(), link.input().nextConsumption(link.inputChannel())));
    }
    /** A basic iteration. Tells whether any actor fired. */
    private boolean fireOnce(int[] firings) {
        int[] backlogs = level.members.stream()
                .mapToInt(member -> isEnabled(member) ? backlog(member) : Integer.MAX_VALUE)
                .toArray();
        int least = Arrays.stream(backlogs)
                .filter(backlog -> backlog != NOT_DEFERRABLE)
                .min()
                .orElse(Integer.MAX_VALUE);
        return fireThose(backlogs, NOT_DEFERRABLE, firings)
                || (least != Integer.MAX_VALUE && fireThose(backlogs, least, firings));
    }

    private boolean fireThose(int[] backlogs, int backlog, int[] firings) {
        boolean any = false;
        for (int i = 0; i < backlogs.length; i++) {
            if (backlogs[i] == backlog && level.members.get(i).iterate()) {
                firings[i]++;
                any = true;
            }
        }
        return any;
    }

    private static boolean isEnabled(Member member) {
        for (InputPort input : member.inputs) {
            for (int channel = 0; input.isConnected() && channel < input.width(); channel++) {
                if (!input.holds(channel, input.nextConsumption(channel))) {
                    return false;
                }
            }
        }
        return !member.isRetired();
    }
    /** The most tokens on a channel that an actor feeds, and that holds what its receiver will take. */
    private int backlog(Member member) {
        int most = NOT_DEFERRABLE;
        for (OutputPort output : member.outputs) {
            for (OutputPort.Connection link : output.connections) {
                InputPort input = link.input();
                int rate = input.member.equals(level.boundary)
                        ? exitRate(input)
                        : input.nextConsumption(link.inputChannel());
                if (!input.member.equals(member) && input.holds(link.inputChannel(), rate)) {
                    most = Math.max(most, input.waiting(link.inputChannel()));
                }
            }
        }
        return most;
    }
    /** The tokens that leave by an output in each firing; without a rate, all. */
    private static int exitRate(InputPort exit) {
        return exit.member
                .environment
                .valueOf(exit.node.property("tokenProductionRate"))
                .map(Token::intValue)
                .orElse(Integer.MAX_VALUE);
    }

    @Override
    public void transferOut() {
        for (int i = 0; i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            int rate = hasFired() ? exitRate(exit) : Integer.MAX_VALUE;
            for (int channel = 0; rate != Integer.MAX_VALUE && channel < exit.width(); channel++) {
                if (!exit.holds(channel, rate)) {
                    throw exit.node.fault("an iteration gave it " + exit.waiting(channel)
                            + " tokens, and its tokenProductionRate is " + rate);
                }
            }
            transferOut(i, rate);
        }
    }
}
