package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.internal.placement.Placement;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.snapshot.SnapshotKeeper;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.RunOptions;
import dev.rewind.engine.spi.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/**
 * Which node has each worker, and which worker each process. Workers are numbered node by node.
 *
 * @param starts the first worker of each node, and after those the number of workers
 * @param fromSnapshot whether the nodes are to read their shares from a snapshot
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Shares(int self, int[] starts, Placement placement, boolean fromSnapshot) {
    /** Checks that the nodes have the same settings, and shares the processes out evenly among their threads. */
    static Shares agree(Polls polls, KernelState state, SnapshotKeeper keeper, RunOptions options, long endTime) {
        Vocabulary vocabulary = keeper.vocabulary();
        OptionalLong stress = options.stress();
        int here = Math.min(
                options.threads(),
                stress.isPresent() ? options.threads() : Runtime.getRuntime().availableProcessors());
        List<String> settings = new ArrayList<>(List.of("the end " + endTime));
        vocabulary.settings().forEach((name, value) -> settings.add("the " + name + " " + value));
        long[] firsts = new long[polls.size() + 1];
        firsts[Polls.CALLER + 1] = here;
        Packet answer = polls.poll(
                Polls.letter().putStrings(settings).putInt(here),
                (node, hello) -> {
                    List<String> theirs = hello.getStrings();
                    if (!theirs.equals(settings)) {
                        String other = theirs.stream()
                                .filter(setting -> !settings.contains(setting))
                                .findFirst()
                                .orElse("fewer settings");
                        throw polls.otherModel(node, "it has " + other);
                    }
                    firsts[node + 1] = firsts[node] + hello.getInt();
                },
                () -> Polls.letter().putLongs(firsts, firsts.length).putBoolean(keeper.canGoBack()));
        int[] starts =
                Arrays.stream(answer.getLongs()).mapToInt(Math::toIntExact).toArray();
        int workers = starts[polls.size()];
        int count = state.roster.size();
        Placement placement = stress.isPresent()
                ? Placement.scattered(count, workers, stress.getAsLong())
                : Placement.cut(state.connections.line(count), evenWeights(count), workers);
        return new Shares(
                polls.self(),
                starts,
                placement.keeping(vocabulary::isKept, starts[Polls.CALLER + 1]),
                answer.getBoolean());
    }

    private static double[] evenWeights(int count) {
        double[] weights = new double[count];
        Arrays.fill(weights, 1);
        return weights;
    }

    int firstOf(int node) {
        return starts[node];
    }

    int workersOf(int node) {
        return starts[node + 1] - starts[node];
    }

    boolean hasWorker(int worker) {
        return worker >= starts[self] && worker < starts[self + 1];
    }

    /** Whether this node runs a process. */
    boolean has(int process) {
        return hasWorker(placement.workerOf(process));
    }

    int nodeOf(int process) {
        int found = Arrays.binarySearch(starts, placement.workerOf(process));
        return found >= 0 ? found : -found - 2;
    }

    /** Deals this node's events out to its workers, and gives each far worker an empty store. */
    void deal(List<PendingEvents> pending) {
        short[] local = placement.table().clone();
        for (int process = 0; process < local.length; process++) {
            local[process] = (short) (local[process] - starts[self]);
        }
        PendingEvents.deal(pending, workersOf(self), local);
        for (int worker = 0; worker < placement.workers; worker++) {
            if (!hasWorker(worker)) {
                pending.add(worker, PendingEvents.empty());
            }
        }
    }
}
