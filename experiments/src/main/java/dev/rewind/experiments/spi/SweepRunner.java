package dev.rewind.experiments.spi;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.experiments.internal.FactorValues;
import dev.rewind.experiments.internal.ResumeFile;
import dev.rewind.model.Token;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One sweep, led by the calling thread, which alone writes files and calls listeners. */
public final class SweepRunner {
    private static final int MOST_RUNS = 1_000_000;

    private final SweepSettings order;
    private final Subject subject;
    private final @Nullable ResumeFile ledger;
    private final long seed;
    private final List<SweepPoint> points;
    private final @Nullable RunFinding[] findings;

    private SweepRunner(SweepSettings order, Subject subject, @Nullable ResumeFile ledger, long seed) {
        this.order = order;
        this.subject = subject;
        this.ledger = ledger;
        this.seed = seed;
        points = grid(order, seed);
        findings = new RunFinding[points.size()];
    }

    public static SweepTables run(SweepSettings order, RemoteWorkers others) throws IOException, InterruptedException {
        count(order);
        Subject subject = order.source().open();
        order.factors().keySet().forEach(subject::require);
        Path output = order.output();
        long drawn = new SplittableRandom().nextInt(1, Integer.MAX_VALUE);
        if (output != null && Files.isDirectory(output)) {
            throw new IOException(output + " is a folder; name a file");
        }
        boolean resumable = output != null && (Files.isRegularFile(output) || !Files.exists(output));
        try (ResumeFile ledger =
                resumable ? ResumeFile.open(requireNonNull(output), subject, order.seed(), drawn) : null) {
            long seed = ledger != null ? ledger.seed() : Objects.requireNonNullElse(order.seed(), drawn);
            SweepTables tables = new SweepRunner(order, subject, ledger, seed).complete(others);
            if (output != null) {
                AtomicFile.write(output, tables.runsAsCsv());
            }
            if (ledger != null) {
                ledger.discard();
            }
            return tables;
        }
    }

    /** The number of runs. */
    public static int count(SweepSettings order) {
        double runs = order.replications();
        for (List<Token> values : order.factors().values()) {
            runs *= values.size();
        }
        if (runs > MOST_RUNS) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "a sweep has at most %,d runs, and this has %,.0f; split it", MOST_RUNS, runs));
        }
        return (int) runs;
    }

    private static List<SweepPoint> grid(SweepSettings order, long seed) {
        List<Map<String, String>> grid = List.of(Map.of());
        for (Map.Entry<String, List<Token>> factor : order.factors().entrySet()) {
            List<Map<String, String>> wider = new ArrayList<>();
            for (Map<String, String> point : grid) {
                for (Token value : factor.getValue()) {
                    Map<String, String> next = new LinkedHashMap<>(point);
                    next.put(factor.getKey(), FactorValues.expression(value));
                    wider.add(next);
                }
            }
            grid = wider;
        }
        return grid.stream()
                .flatMap(point -> IntStream.rangeClosed(1, order.replications())
                        .mapToObj(replication -> SweepPoint.derive(point, replication, seed)))
                .toList();
    }

    private SweepTables complete(RemoteWorkers others) throws IOException, InterruptedException {
        List<Integer> open = new ArrayList<>();
        for (int run = 0; run < findings.length; run++) {
            RunFinding kept = ledger == null ? null : ledger.find(points.get(run));
            if (kept != null && subject.agreesWith(kept)) {
                findings[run] = kept;
            } else {
                open.add(run);
            }
        }
        if (open.size() < findings.length) {
            order.notices()
                    .accept("resuming: " + (findings.length - open.size()) + " of " + findings.length
                            + " runs had finished");
        }
        make(open, others);
        List<SweepTables.Row> rows = IntStream.range(0, findings.length)
                .mapToObj(run -> new SweepTables.Row(points.get(run), requireNonNull(findings[run])))
                .toList();
        if (order.replications() > 1
                && rows.stream().anyMatch(row -> row.finding().unseeded())) {
            order.notices()
                    .accept("warning: the model has no random source without a seed of its own, so its replications are"
                            + " alike; set their seed parameters to 0L");
        }
        return new SweepTables(rows, order.replications(), seed);
    }

    @SuppressWarnings("try") // The others are only dismissed.
    private void make(List<Integer> open, RemoteWorkers others) throws IOException, InterruptedException {
        RunQueue agenda = new RunQueue(points, open);
        ExecutorService pool = pool();
        try (Closeable enlisted = others.enlist(subject, agenda, order.threads(), pool)) {
            for (int i = width(order.threads()); i > 0; i--) {
                pool.execute(() -> work(agenda));
            }
            for (int left = open.size(); left > 0; ) {
                left -= heed(agenda.next()) ? 1 : 0;
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** How many runs this JVM makes at a time. */
    public static int width(int threads) {
        return Math.min(threads, Runtime.getRuntime().availableProcessors());
    }

    /** Threads for runs. One that never ends does not keep the JVM alive. */
    public static ExecutorService pool() {
        return Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "rewind-sweep");
            thread.setDaemon(true);
            return thread;
        });
    }

    private void work(RunQueue agenda) {
        try {
            while (true) {
                int run = agenda.take();
                RunFinding finding = subject.run(points.get(run));
                if (Thread.interrupted()) {
                    throw new InterruptedException("a run of the sweep was interrupted");
                }
                agenda.settle(run, finding, "this node");
            }
        } catch (Throwable thrown) {
            agenda.breakDown(thrown);
        }
    }

    /** Returns whether a run has finished. */
    private boolean heed(RunQueue.News news) throws IOException, InterruptedException {
        if (news instanceof RunQueue.Notice notice) {
            order.notices().accept(notice.text());
            return false;
        }
        if (news instanceof RunQueue.Breakdown breakdown) {
            if (breakdown.cause() instanceof InterruptedException interrupted) {
                throw interrupted;
            }
            if (breakdown.cause() instanceof Error error) {
                throw error;
            }
            throw new IOException(breakdown.cause().getMessage(), breakdown.cause());
        }
        RunQueue.Settled settled = (RunQueue.Settled) news;
        RunFinding finding = settled.finding();
        if (!subject.agreesWith(finding)) {
            throw new IOException("a run on " + settled.where() + " read other data in "
                    + String.join(" or ", finding.files().keySet())
                    + " than the sweep began with. Give every node the same files, and start it again.");
        }
        findings[settled.run()] = finding;
        if (ledger != null) {
            ledger.add(points.get(settled.run()), finding);
        }
        order.listener().accept(new SweepTables.Row(points.get(settled.run()), finding));
        return true;
    }
}
