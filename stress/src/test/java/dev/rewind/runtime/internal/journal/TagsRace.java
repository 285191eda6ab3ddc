package dev.rewind.runtime.internal.journal;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** Two threads tag one array, while the table that all tests share is rebuilt now and then. */
@JCStressTest
@Outcome(id = "true, true", expect = Expect.ACCEPTABLE, desc = "One tag for each object, and none lost")
@Outcome(expect = Expect.FORBIDDEN, desc = "Two tags for an object, or a tag that went missing")
@State
public class TagsRace {
    private final int[] contested = new int[1];
    private final int[] earlier = new int[1];
    private final Tag earlierTag = Tags.tag(earlier);
    private Tag first;
    private Tag second;

    @Actor
    public void one() {
        first = Tags.tag(contested);
    }

    @Actor
    public void other(ZZ_Result result) {
        second = Tags.tag(contested);
        result.r1 = Tags.find(earlier) == earlierTag;
    }

    @Arbiter
    public void compare(ZZ_Result result) {
        result.r2 = first == second && Tags.find(contested) == first;
    }
}
