package dev.rewind.cluster.internal;

import org.apache.pekko.cluster.Member;

/**
 * One life of a node.
 *
 * @param address Pekko's, as in {@code pekko://rewind@127.0.0.1:7355}
 * @param uid tells it from a later node at the same address
 */
public record Peer(String address, long uid) {
    public static Peer of(Member member) {
        return new Peer(member.address().toString(), member.uniqueAddress().longUid());
    }

    /** What messages to users call it. */
    @Override
    public String toString() {
        return "node " + address.substring(address.indexOf('@') + 1);
    }
}
