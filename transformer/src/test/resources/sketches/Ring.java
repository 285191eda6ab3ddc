package sketches;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.IntConsumer;

/** A process that steps a program of its own, and passes a number on. */
public class Ring implements LogicalProcess<Integer> {
    private IntConsumer program;
    private Address<Integer> next;
    private long digest;

    @Override
    public void handle(Context<Integer> context, Integer n) {
        program.accept(n);
        digest = 31 * digest + program.toString().hashCode();
        context.send(next, context.random().nextExponential(), context.random().nextInt(1000));
    }

    public static String run(Class<?> type, Engine engine) throws ReflectiveOperationException {
        Simulation simulation = new Simulation(1);
        List<Address<Integer>> addresses = simulation.reserve("ring", 3);
        List<Ring> rings = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Ring ring = new Ring();
            ring.program = (IntConsumer) type.getConstructor().newInstance();
            ring.next = addresses.get((i + 1) % 3);
            rings.add(ring);
            simulation.add(addresses.get(i), ring);
            simulation.send(addresses.get(i), 0, i);
        }
        simulation.run(engine, 20);
        return rings.stream().map(ring -> ring.digest + " " + ring.program).toList().toString();
    }
}
