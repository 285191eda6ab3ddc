package dev.rewind.cluster.internal;

import java.time.Duration;
import java.util.stream.StreamSupport;
import org.apache.pekko.actor.AbstractActorWithTimers;
import org.apache.pekko.cluster.Cluster;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.remote.UniqueAddress;
import org.apache.pekko.remote.artery.ThisActorSystemQuarantinedEvent;

/** A node's one actor. It passes pieces and news of the cluster on to the sessions. */
final class Post extends AbstractActorWithTimers {
    static final String NAME = "post";

    private enum Tick {
        SECOND
    }

    private final Sessions sessions;
    private final Suspects<Member> suspects = new Suspects<>();
    private final Cluster cluster = Cluster.get(getContext().getSystem());

    Post(Sessions sessions) {
        this.sessions = sessions;
    }

    @Override
    public void preStart() {
        cluster.subscribe(getSelf(), ClusterEvent.initialStateAsEvents(), ClusterEvent.MemberEvent.class);
        getContext().getSystem().getEventStream().subscribe(getSelf(), ThisActorSystemQuarantinedEvent.class);
        getTimers().startTimerWithFixedDelay(Tick.SECOND, Tick.SECOND, Duration.ofSeconds(1));
    }

    @Override
    public void postStop() {
        cluster.unsubscribe(getSelf());
    }

    @Override
    public Receive createReceive() {
        return receiveBuilder()
                .match(byte[].class, sessions::accept)
                .match(Tick.class, tick -> tick())
                .match(ClusterEvent.MemberLeft.class, event -> lose(event.member(), "was shut down"))
                .match(ClusterEvent.MemberDowned.class, event -> lose(event.member(), "no longer answers"))
                .match(ClusterEvent.MemberRemoved.class, event -> lose(event.member(), "has left the cluster"))
                .match(ThisActorSystemQuarantinedEvent.class, event -> droppedBy(event.remoteAddress()))
                .matchAny(ignored -> {})
                .build();
    }

    private void lose(Member member, String why) {
        sessions.lose(Peer.of(member)::equals, why);
    }

    /**
     * A dropped node gets no more gossip, only this refusal. If it went on, it would drop the others in turn and serve
     * alone. The word of a node that this one has dropped itself does not count.
     */
    private void droppedBy(UniqueAddress other) {
        boolean known = StreamSupport.stream(cluster.state().getMembers().spliterator(), false)
                .anyMatch(member -> member.uniqueAddress().longUid() == other.uid());
        if (known && cluster.getSelfRoles().contains(Host.SERVING)) {
            Host.stop(getContext().getSystem());
        }
    }

    /**
     * Nodes share no state, so both sides of a split may go on, and no majority is needed to drop a member. A caller
     * drops nobody: it may be the one with the bad connection.
     */
    private void tick() {
        sessions.tick();
        for (Member member : suspects.convict(cluster.state().getUnreachable())) {
            lose(member, "no longer answers");
            if (cluster.getSelfRoles().contains(Host.SERVING)
                    && !cluster.failureDetector().isAvailable(member.address())) {
                cluster.down(member.address());
            }
        }
    }
}
