package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Three processes that pass a count round, and each run an action of their own. */
public class Circle {
    static final class Member implements LogicalProcess<Integer> {
        IntUnaryOperator action;
        Address<Integer> next;
        long digest;

        public void handle(Context<Integer> context, Integer count) {
            digest = 31 * digest + action.applyAsInt(count);
            context.send(next, context.random().nextExponential(), count + 1);
        }
    }

    static List<Long> run(Engine engine, IntFunction<IntUnaryOperator> actions) {
        Simulation simulation = new Simulation(1);
        List<Address<Integer>> addresses = simulation.reserve("member", 3);
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Member member = new Member();
            member.action = actions.apply(i);
            member.next = addresses.get((i + 1) % 3);
            members.add(member);
            simulation.add(addresses.get(i), member);
            simulation.send(addresses.get(i), i, 0);
        }
        simulation.run(engine, 30);
        return members.stream().map(member -> member.digest).toList();
    }
}
