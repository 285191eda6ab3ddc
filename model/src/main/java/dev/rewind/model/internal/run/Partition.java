package dev.rewind.model.internal.run;

import dev.rewind.engine.spi.KernelProcess;
import dev.rewind.model.internal.directors.EventTargets;
import dev.rewind.model.internal.graph.ActorHost;
import dev.rewind.model.internal.graph.Director;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.parameters.Assignment;
import dev.rewind.model.internal.state.Receiver;
import dev.rewind.runtime.Untracked;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One kernel process of a discrete-event model: usually one actor, or else all those that share some state. It is node,
 * director and host in one, since in a large model each further object on the path of a token is a cache miss. The
 * node's word is its part of the digest.
 */
@Untracked
final class Partition extends KernelProcess implements Director, ActorHost {
    /** The port of the events that end a tag. */
    private static final int END_OF_TAG = 0;

    /** The ports of the first actor's first queues, after those for the end of a tag and for its firings. */
    private static final int FIRST_QUEUE = 2;

    private static final Object[] NOTHING = {};

    private final List<Object> state;
    private final EventNetwork network;
    private final EventOrder order;
    private final Member[] members;
    final @Nullable Member alone;

    /** By port: the actor, and the queue unless the event is a request to fire. */
    private final EventTargets targets = new EventTargets();

    private final long origin;
    private @Nullable Receiver firstQueue;
    private @Nullable Receiver secondQueue;

    /** The {@link Footprints} of a firing that the actor asked for, and of one for a token. */
    Object[] whenDue = NOTHING;

    Object[] whenSent = NOTHING;

    @SuppressWarnings("unused") // Keeps the compiler from dropping the reads.
    private int touched;

    private int firing;
    private long now;

    Partition(int id, EventNetwork network, List<Member> members, List<Object> state) {
        super(id);
        this.network = network;
        this.order = network.order;
        this.origin = network.origin;
        this.members = members.toArray(new Member[0]);
        this.alone = members.size() == 1 ? members.get(0) : null;
        this.state = List.copyOf(state);
        targets.add(this.members[0], null);
        for (Member member : members) {
            member.directBy(this);
            member.target = targets.add(member, null);
        }
    }

    long digest() {
        return word;
    }

    @Override
    public String name() {
        return members[0].node.fullName();
    }

    @Override
    public Object state() {
        return state;
    }

    @Override
    public void start() {
        now = network.start;
        for (Member member : members) {
            member.initialize();
        }
        network.started(this);
    }

    @Override
    public void receive(int port, @Nullable Object payload) {
        for (Object part : payload == null ? whenDue : whenSent) {
            touched += part instanceof Member ? 1 : 0;
        }
        firing = port;
        now = ticks() + origin;
        if (port == END_OF_TAG) {
            endTag(payload);
        } else if (payload != null) {
            Receiver queue = port == FIRST_QUEUE ? firstQueue : port == FIRST_QUEUE + 1 ? secondQueue : null;
            (queue != null ? queue : targets.receiver(port)).offer(payload);
        }
    }

    private void endTag(@Nullable Object payload) {
        if (payload instanceof Assignment assignment) {
            assignment.apply();
        } else {
            stop();
        }
    }

    @Override
    public void fire() {
        if (firing != END_OF_TAG) {
            (alone != null ? alone : targets.member(firing)).handleEvents();
        }
    }

    @Override
    public void book(long hash) {
        word += hash;
    }

    @Override
    public void setLater(Assignment assignment) {
        atEndOfTag(assignment);
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public int microstep() {
        return order.microstep(order());
    }

    @Override
    public void fireAt(Member member, long time) {
        long due = time > now ? order.first(member.rank) : order.next(order(), member.rank);
        send(id(), Math.max(time, now) - origin, due, member.target, null);
    }

    @Override
    public void fireAt(Member member, long time, int microstep) {
        long due = time > now ? order.at(microstep, member.rank) : order.next(order(), microstep, member.rank);
        send(id(), Math.max(time, now) - origin, due, member.target, null);
    }

    @Override
    public void finishRun() {
        atEndOfTag(null);
    }

    private void atEndOfTag(@Nullable Assignment assignment) {
        send(id(), now - origin, order.same(order(), order.last), END_OF_TAG, assignment);
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        Partition other = (Partition) input.member.director();
        Receiver queue = input.receiver(channel);
        int port = other.targets.add(input.member, queue);
        other.firstQueue = port == FIRST_QUEUE ? queue : other.firstQueue;
        other.secondQueue = port == FIRST_QUEUE + 1 ? queue : other.secondQueue;
        if (port >= MOST_PORTS) {
            throw input.member.node.fault("it has more than " + MOST_PORTS + " connections");
        }
        int process = other.id();
        int rank = network.depths.rank(input);
        return new Sink() {
            @Override
            public void put(Object item) {
                pass(process, now - origin, order.same(order(), rank), port, item);
            }

            @Override
            public boolean takesEarly() {
                return alone != null && network.sendsEarly;
            }

            @Override
            public void putEarly(Object item, long time, int microstep) {
                long firing = microstep < 0 ? order.first(members[0].rank) : order.at(microstep, members[0].rank);
                pass(process, time - origin, order.same(firing, rank), port, item);
            }
        };
    }
}
