package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.queue.BatchKey;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two workers report, read the round if it is complete, and go on to the next. */
@JCStressTest
@Outcome(
        id = {"0, 0", "0, 10", "10, 0", "10, 10"},
        expect = Expect.ACCEPTABLE,
        desc = "Incomplete, or the least report")
@Outcome(expect = Expect.FORBIDDEN, desc = "A torn report, or one of another round")
@State
public class RoundsRace {
    private final GvtRounds rounds = new GvtRounds(2);

    @Actor
    public void first(II_Result result) {
        result.r1 = work(0);
    }

    @Actor
    public void second(II_Result result) {
        result.r2 = work(1);
    }

    private int work(int worker) {
        BatchKey floor = new BatchKey();
        BatchKey halt = new BatchKey();
        floor.set(10 + worker, 10 + worker, 10 + worker);
        rounds.report(worker, 1, floor, halt, worker == 1);
        if (rounds.firstMissing(1, 0) < 2) {
            return 0;
        }
        boolean pause = rounds.read(1, floor, halt);
        int seen =
                pause && halt.isNever() && floor.time == floor.order && floor.time == floor.target ? floor.target : -1;
        floor.set(20, 20, 20);
        rounds.report(worker, 2, floor, floor, false);
        return seen == 0 ? -1 : seen;
    }
}
