package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.spi.Ambient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processes that a function makes, against the same ones given as objects. */
class PopulationTest {
    private static final int SIZE = 30;

    /** Has no equals, so that only the very object will do. */
    private static final class Badge {}

    private record Visit(Badge badge, int home, int hops) {}

    private record Host(List<Address<Visit>> all, Address<String> log, long[] table, Badge badge, Memory memory)
            implements LogicalProcess<Visit> {
        @Override
        public void start(Context<Visit> context) {
            int self = context.self().index();
            Ambient.emit(new Note("started " + self));
            context.send(all.get((self + SIZE / 2) % SIZE), 1, new Visit(badge, self, 0));
        }

        @Override
        public void handle(Context<Visit> context, Visit visit) {
            memory.mix(0, context.ticks() + table[visit.hops() % 2] + (visit.badge() == badge ? 1000 : 0));
            int next = visit.hops() % 3 == 2 ? visit.home() : context.random().nextInt(SIZE);
            context.send(
                    all.get(next),
                    1 + context.random().nextDouble(),
                    new Visit(visit.badge(), visit.home(), visit.hops() + 1));
            if (visit.hops() % 7 == 0) {
                context.send(log, 1, context.self() + " at " + context.now());
            }
        }
    }

    private static final ThreadLocal<List<String>> SEEN = ThreadLocal.withInitial(ArrayList::new);

    private record Note(String text) implements Runnable {
        @Override
        public void run() {
            SEEN.get().add(text);
        }
    }

    /** Counts the processes that are made on each thread, and so on each node. */
    private static final ThreadLocal<int[]> MADE = ThreadLocal.withInitial(() -> new int[1]);

    private static List<String> run(boolean byFunction, Engine engine, double end) {
        List<String> seen = new ArrayList<>();
        SEEN.set(seen);
        MADE.remove();
        Simulation simulation = new Simulation(5);
        Address<String> log = simulation.observe("log", seen::add);
        List<Address<Visit>> all = simulation.reserve("host", SIZE);
        long[] table = {3, 4};
        IntFunction<Host> function = index -> {
            MADE.get()[0]++;
            return new Host(all, log, table, new Badge(), new Memory(1));
        };
        if (byFunction) {
            simulation
                    .addAll(all, function)
                    .gather(host -> host.memory().get(0), (hash, index) -> seen.add(index + ": " + hash));
            simulation.run(engine, end);
        } else {
            List<Host> hosts = IntStream.range(0, SIZE).mapToObj(function).toList();
            all.forEach(address -> simulation.add(address, hosts.get(address.index())));
            simulation.run(engine, end);
            all.forEach(address -> seen.add(
                    address.index() + ": " + hosts.get(address.index()).memory().get(0)));
        }
        return seen;
    }

    private static LocalNodes nodes(int count, Engine engine, double end) {
        return new LocalNodes(count, engine, far -> run(true, far, end));
    }

    @Test
    void eachNodeMakesOnlyItsShareAndTheAnswerIsTheSame() {
        List<String> expected = run(false, Engine.sequential(), 30);
        assertThat(run(true, Engine.stressed(3, 1), 30)).isEqualTo(expected);
        assertThat(run(true, nodes(3, Engine.stressed(2, 1), 30).engine(), 30)).isEqualTo(expected);
        assertThat(run(true, nodes(3, Engine.optimistic(1), 30).engine(), 30)).isEqualTo(expected);
        assertThat(MADE.get()[0]).isBetween(SIZE / 3 - 1, SIZE / 3 + 1);
    }

    @Test
    void sharesAreSavedByAnyNumberOfNodesAndResumedByAnyOther(@TempDir Path folder) {
        List<String> expected = run(false, Engine.sequential(), 30);
        Path file = folder.resolve("hosts.snapshot");
        run(true, nodes(3, Engine.optimistic(1), 8).engine().snapshotTo(file), 8);
        run(true, Engine.sequential().resumeFrom(file).snapshotTo(file), 16);
        List<String> seen =
                run(true, nodes(2, Engine.stressed(2, 2), 30).engine().resumeFrom(file), 30);
        assertThat(seen)
                .hasSizeGreaterThan(SIZE)
                .isEqualTo(expected.subList(expected.size() - seen.size(), expected.size()));
    }

    @Test
    void theOthersMakeTheProcessesOfANodeThatIsLost(@TempDir Path folder) {
        LocalNodes nodes = nodes(3, Engine.optimistic(1), 60).losingOneAfter(60);
        Engine engine = nodes.engine().snapshotTo(folder.resolve("hosts.snapshot"), Duration.ZERO);
        assertThat(run(true, engine, 60)).isEqualTo(run(false, Engine.sequential(), 60));
        assertThat(nodes.links()).isEqualTo(2);
    }

    @Test
    void aFunctionThatKeepsItsProcessesIsRefused() {
        Simulation simulation = new Simulation(0);
        Host[] hosts = new Host[2];
        List<Address<Visit>> all = simulation.reserve("host", 2);
        simulation.addAll(all, index -> hosts[index] = new Host(all, null, null, null, new Memory(1)));
        assertThatThrownBy(() -> simulation.run(Engine.sequential()))
                .hasMessageStartingWith("[shared-state] the function that makes a group of processes holds");
    }
}
