package dev.rewind.model.internal.directors;

import dev.rewind.engine.internal.kernel.Dispatch;
import dev.rewind.engine.internal.kernel.Handler;
import dev.rewind.model.Actor;
import dev.rewind.model.internal.graph.Assignment;
import dev.rewind.model.internal.graph.Director;
import dev.rewind.model.internal.graph.Host;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.state.Activity;
import dev.rewind.runtime.Untracked;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One kernel process of a discrete-event model: usually one actor, or else all those that share some state. */
final class Partition extends Director implements Handler {
    /** The port of the events that end a tag. */
    private static final int END_OF_TAG = 0;

    /** All that can change, for the engine to own. */
    @SuppressWarnings("unused") // The engine finds it by reflection.
    private final List<Object> state;

    @Untracked
    private final EventNetwork network;

    @Untracked
    private final Order order;

    @Untracked
    private final Member[] members;

    @Untracked
    private final @Nullable Member alone;

    @Untracked
    private final Activity ledger;

    /** By port: the actor, and the queue unless the event is a request to fire. */
    @Untracked
    private final Targets targets = new Targets();

    private final Host host = new Host() {
        @Override
        public void setLater(Assignment assignment) {
            atEndOfTag(assignment);
        }
    };
    private final int id;
    private final long origin;

    @Untracked
    private int firing;

    @Untracked
    private long now;

    @Untracked
    private long current;

    Partition(int id, EventNetwork network, List<Member> members, List<Object> state) {
        this.id = id;
        this.network = network;
        this.order = network.order;
        this.origin = network.origin;
        this.members = members.toArray(new Member[0]);
        this.alone = members.size() == 1 ? members.get(0) : null;
        this.ledger = this.members[0].activity;
        this.state = List.copyOf(state);
        targets.add(this.members[0], null);
        for (Member member : members) {
            member.directBy(this);
            member.target = targets.add(member, null);
        }
    }

    Host host() {
        return host;
    }

    @Override
    public void start(Dispatch dispatch) {
        begin(dispatch, network.start);
        for (Member member : members) {
            member.call(Actor::initialize);
        }
        ledger.add(host.hashes());
    }

    private void begin(Dispatch dispatch, long time) {
        host.begin(dispatch);
        now = time;
        current = dispatch.order();
    }

    @Override
    public void receive(Dispatch dispatch, int port, @Nullable Object payload) {
        firing = port;
        if (port != END_OF_TAG) {
            if (payload != null) {
                targets.receiver(port).offer(payload);
            }
        } else if (payload instanceof Assignment assignment) {
            begin(dispatch, dispatch.ticks() + origin);
            assignment.apply();
            ledger.add(host.hashes());
        } else {
            dispatch.stop();
        }
    }

    @Override
    public void fire(Dispatch dispatch) {
        if (firing != END_OF_TAG) {
            begin(dispatch, dispatch.ticks() + origin);
            (alone != null ? alone : targets.member(firing)).handleEvents();
            if (host.hashes() != 0) {
                ledger.add(host.hashes());
            }
        }
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public int microstep() {
        return order.microstep(current);
    }

    @Override
    public void fireAt(Member member, long time) {
        if (time > now) {
            host.dispatch().send(id, time - origin, order.first(member.rank), member.target, null);
        } else {
            host.dispatch().send(id, now - origin, order.next(current, member.rank), member.target, null);
        }
    }

    @Override
    public void stop() {
        atEndOfTag(null);
    }

    private void atEndOfTag(@Nullable Assignment assignment) {
        host.dispatch().send(id, now - origin, order.same(current, order.last), END_OF_TAG, assignment);
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        Partition other = (Partition) input.member.director();
        int process = other.id;
        int port = other.targets.add(input.member, input.receiver(channel));
        int rank = network.depths.rank(input);
        return new Sink() {
            @Override
            public void put(Object item) {
                host.dispatch().send(process, now - origin, order.same(current, rank), port, item);
            }
        };
    }

    int id() {
        return id;
    }
}
