import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Servers extends Story {
    final Resource desk = resource("desk", 1);

    void visit(String who, Claim granted, double time) {
        try (Claim claim = granted) {
            say(who + (claim.granted() ? " served after " : " left after ") + claim.waited());
            hold(claim.granted() ? time : 0);
        } catch (Interruption lost) {
            say(who + " lost " + lost.reason() + " with " + lost.remaining() + " to go");
        }
    }

    @Override
    protected void run() {
        at(0, () -> visit("a", desk.claim(), 4));
        at(1, () -> visit("b", desk.claim(5), 3));
        at(1, () -> visit("c", desk.claimWithin(2), 1));
        at(2, () -> visit("d", desk.claim(), 1));
        at(3, () -> visit("e", desk.claimWithin(9, -1), 1));
        at(7, () -> visit("f", desk.preempt(1), 2));
        at(8, () -> visit("g", desk.preempt(1), 5));
        at(10, () -> visit("h", desk.preemptWithin(9, 2), 1));
        after(11, () -> desk.setCapacity(2));
        hold(16);
        desk.use(1);
        desk.claim();
        hold(3);
        desk.release();
        System.out.println(statistics());
    }
}
/* prints
0 a served after 0.0
3 c left after 2.0
4 e served after 1.0
5 d served after 3.0
6 b served after 5.0
7 f served after 0.0
7 b lost a pre-empted claim on desk with 2.0 to go
9 g served after 1.0
11 h served after 1.0
desk.busy         mean 0.95, min 0, max 2
desk.queue        mean 0.65, min 0, max 3
desk.reneged      count 1
desk.utilization  mean 0.75, min 0, max 1
desk.wait         count 9, mean 1.222, deviation 1.716, min 0, max 5
*/
