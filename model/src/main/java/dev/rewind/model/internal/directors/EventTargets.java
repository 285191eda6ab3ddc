package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.state.Receiver;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers the places that a director's events go to. */
public final class EventTargets {
    private Member[] members = new Member[4];
    private @Nullable Receiver[] receivers = new Receiver[4];
    private int count;

    /** Numbers a queue of an actor, or with null, the actor itself. */
    public int add(Member member, @Nullable Receiver receiver) {
        if (count == members.length) {
            members = Arrays.copyOf(members, 2 * count);
            receivers = Arrays.copyOf(receivers, 2 * count);
        }
        members[count] = member;
        receivers[count] = receiver;
        return count++;
    }

    public Member member(int target) {
        return members[target];
    }

    public Receiver receiver(int target) {
        return requireNonNull(receivers[target]);
    }
}
