package dev.rewind.engine;

import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.Network;
import dev.rewind.engine.spi.RunOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run a simulation. Every engine gives the same result. */
public final class Engine {
    /** The ways to run. */
    public enum Kind {
        /** One thread, and no rollback. */
        SEQUENTIAL,
        /** Windows or Time Warp, on threads. */
        OPTIMISTIC,
        /** One thread, checking that each event can be undone and repeated. */
        VERIFY
    }

    private static final int MOST_THREADS = 1024;

    private final Kind kind;
    private final int threads;
    private final OptionalLong stress;
    private final Consumer<? super Progress> watcher;
    private final @Nullable Network network;

    private final Keeping keeping;

    private Engine(Kind kind, int threads, OptionalLong stress) {
        this(kind, threads, stress, progress -> {}, null, Keeping.NOTHING);
    }

    private Engine(
            Kind kind,
            int threads,
            OptionalLong stress,
            Consumer<? super Progress> watcher,
            @Nullable Network network,
            Keeping keeping) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        this.kind = kind;
        this.threads = threads;
        this.stress = stress;
        this.watcher = watcher;
        this.network = network;
        this.keeping = keeping;
    }

    /** Handles the events one by one on the calling thread. It also runs classes that were not transformed. */
    public static Engine sequential() {
        return new Engine(Kind.SEQUENTIAL, 1, OptionalLong.empty());
    }

    /** Handles events on every core without waiting to know that it is safe, and undoes those that were not. */
    public static Engine optimistic() {
        return optimistic(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
    }

    /** As {@link #optimistic()}, on at most this many threads. It uses fewer while more do not pay. */
    public static Engine optimistic(int threads) {
        return new Engine(Kind.OPTIMISTIC, threads, OptionalLong.empty());
    }

    /**
     * An optimistic engine for tests: it scatters the processes over this many workers, changes its method all the time,
     * bets on more lookahead than there is, and delays messages, all at random, to force replays and rollbacks.
     */
    public static Engine stressed(int threads, long seed) {
        return new Engine(Kind.OPTIMISTIC, threads, OptionalLong.of(seed));
    }

    /**
     * Runs each event, undoes it, compares the state with what it was, runs it again, and compares what it sent. A
     * difference fails the run, and names the process and the path to the field.
     */
    public static Engine verifying() {
        return new Engine(Kind.VERIFY, 1, OptionalLong.empty());
    }

    /**
     * This engine, telling a listener how far each run has come, about ten times a second, on the thread that called
     * {@code run}. The counts may lag a little. The listener must not touch the processes.
     */
    public Engine onProgress(Consumer<? super Progress> listener) {
        return new Engine(kind, threads, stress, listener, network, keeping);
    }

    /**
     * This engine, writing a snapshot when a run begins, and when it ends or is interrupted. Each replaces the last. A
     * run then also outlives the loss of a node. A snapshot of another run that is in the way gets {@code .old} added
     * to its name.
     */
    public Engine snapshotTo(Path file) {
        return keeping(keeping.writing(Objects.requireNonNull(file, "file"), null));
    }

    /** As {@link #snapshotTo(Path)}, and also whenever the run has gone on for this long since the last. */
    public Engine snapshotTo(Path file, Duration every) {
        if (every.isNegative()) {
            throw new IllegalArgumentException("the time between snapshots must be 0 or more, not " + every);
        }
        return keeping(keeping.writing(Objects.requireNonNull(file, "file"), every));
    }

    /**
     * This engine, going on from a snapshot. Build the model as for the first run that wrote snapshots: the state is
     * read into its objects. Any engine may have written it. A simulation reads the file once, so its later runs go on
     * as usual.
     */
    public Engine resumeFrom(Path file) {
        return keeping(keeping.resuming(Objects.requireNonNull(file, "file")));
    }

    /**
     * This engine, showing a listener each event in order, on the thread that called {@code run}. The run then uses one
     * thread. After {@link #resumeFrom}, the listener is first shown the events before the snapshot.
     */
    public Engine onEvent(Consumer<? super HandledEvent> listener) {
        return keeping(keeping.tracing(Objects.requireNonNull(listener, "listener")));
    }

    /** This engine with other snapshots and another trace. It is for Rewind's own modules, and may change in any release. */
    public Engine keeping(Keeping kept) {
        return new Engine(kind, threads, stress, watcher, network, kept);
    }

    /**
     * This engine on several nodes. Like all that names a type of {@code spi}, it is for Rewind's own modules, and may
     * change in any release. Programs use the cluster module.
     */
    public Engine across(Network nodes) {
        if (kind != Kind.OPTIMISTIC) {
            throw new IllegalArgumentException(
                    "only the optimistic engine runs on several nodes, not the " + this + " one");
        }
        return new Engine(kind, threads, stress, watcher, nodes, keeping);
    }

    /** What the kernel needs to know of this engine. It is for Rewind's own modules, and may change in any release. */
    public RunOptions options() {
        return new RunOptions(threads, stress, watcher, network, keeping);
    }

    /** Which way it runs. */
    public Kind kind() {
        return kind;
    }

    /** The most threads that it uses. */
    public int threads() {
        return threads;
    }

    /** The seed of a {@linkplain #stressed stressed} engine. */
    public OptionalLong stress() {
        return stress;
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
