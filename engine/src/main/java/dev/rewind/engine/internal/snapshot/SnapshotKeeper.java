package dev.rewind.engine.internal.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.process.Clock;
import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Pauses;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.statistics.RunTotals;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Survey;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.SnapshotException;
import dev.rewind.engine.spi.Vocabulary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the snapshots of one kernel. They all rest on the atlas of the first run that had any, so a program
 * has to name the snapshot from that run on. The runs that had ended before it was written are then made again.
 * Only the thread that runs the kernel uses it.
 */
public final class SnapshotKeeper {
    /** One comes this early in any run, so that state which the first events make is refused while the user watches. */
    private static final long EARLY_NANOS = 5_000_000_000L;

    private static final Set<Block.Kind> STATE = Set.of(Block.Kind.FROZEN, Block.Kind.PROCESSES);

    /** What a resumed run has to hear again. */
    public final KeptOutput output = new KeptOutput();

    private final KernelState state;

    /** The files that this kernel has been resumed from, and those that it has written. */
    private final Set<Path> resumed = new HashSet<>();

    private final Set<Path> written = new HashSet<>();
    /** The end time of each run since the atlas was charted, and last that of the present one. */
    private final List<Long> ends = new ArrayList<>();

    /** Whether an interrupt has cut short the last run in {@code ends}. */
    private boolean interrupted;

    private Consumer<Vocabulary> describer = vocabulary -> {};
    private Keeping keeping = Keeping.NOTHING;
    private @Nullable Vocabulary vocabulary;
    private @Nullable Atlas atlas;

    /** Whether the program has had a chance to change frozen objects since they were charted. */
    private boolean frozenMayDiffer;

    /** Of the present run: the snapshot that it has yet to read, and the latest that has its state. */
    private @Nullable SnapshotReader resuming;

    private @Nullable Path latest;
    private long latestAt;
    private long period;

    public SnapshotKeeper(KernelState state) {
        this.state = state;
    }

    public void describeWith(Consumer<Vocabulary> newDescriber) {
        describer = newDescriber;
    }

    /** What the layer above says of the model. */
    public Vocabulary vocabulary() {
        Vocabulary known = vocabulary;
        if (known == null) {
            vocabulary = known = new Vocabulary();
            known.setting("number of processes", Integer.toString(state.roster.size()));
            describer.accept(known);
            if (keeping.trace() != null) {
                known.transcribes(KeptOutput.EVENTS);
            }
        }
        return known;
    }

    /** Begins a run. It checks the snapshot to be resumed, as far as it can before the processes have started. */
    public void begin(Keeping wanted, long endTime) {
        keeping = wanted;
        vocabulary = null;
        latest = null;
        frozenMayDiffer |= atlas != null;
        period = Math.min(EARLY_NANOS, usualPeriod());
        if (interrupted && Thread.currentThread().isInterrupted()) {
            // The program goes on as if that run had ended, so what it now has must not replace that run's snapshot.
            keeping = Keeping.NOTHING;
            output.begin(keeping, false, this::vocabulary);
            return;
        }
        if (atlas == null) {
            ends.clear();
        } else if (interrupted) {
            ends.remove(ends.size() - 1);
        }
        interrupted = false;
        ends.add(endTime);
        Path file = wanted.resume();
        if (file != null && !resumed.contains(absolute(file))) {
            resuming = new SnapshotReader(file);
            resuming.requireSameSettings(vocabulary());
            Clock clock = resuming.header().clock();
            if (isRepeated(resuming.header(), endTime)) {
                end();
                keeping = Keeping.NOTHING.resuming(file);
            } else if (wanted.question() == null && clock.earliestFromOutside() > endTime) {
                throw resuming.refusal(
                        "it is from time " + state.timeAt(clock.ticks())
                                + ", when this run would be over. Give a later end.",
                        null);
            }
        }
        output.begin(keeping, resuming != null, this::vocabulary);
    }

    /**
     * Whether this is one of the runs before the one that wrote a snapshot, and no question is of its time. What the
     * program does after it may depend on its state, so it is made again. The snapshot already has its trace.
     */
    private boolean isRepeated(SnapshotHeader header, long endTime) {
        Keeping.Question question = keeping.question();
        int run = ends.size() - 1;
        return run < header.earlierEnds().size()
                && header.earlierEnds().get(run) == endTime
                && (question == null || question.time() >= state.timeAt(endTime));
    }

    /** What the present run is to answer, if anything. */
    public Keeping.@Nullable Question question() {
        return keeping.question();
    }

    private long usualPeriod() {
        Duration every = keeping.every();
        return every == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(every);
    }

    private static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Has the listeners hear the output from before the snapshot that is to be resumed, if there is one. */
    public void replayOutput() {
        if (resuming != null) {
            output.replay(resuming, vocabulary());
        }
    }

    /** Notes that an interrupt has ended the present run. */
    public void noteInterrupt() {
        interrupted = keeping.hasFile() || interrupted;
    }

    /** Ends a run. */
    public void end() {
        if (resuming != null) {
            resuming.close();
            resuming = null;
        }
    }

    /** Whether the run has a snapshot to read. */
    public boolean isResuming() {
        return resuming != null;
    }

    /** Whether the run names a snapshot, to write or to read. */
    public boolean hasFile() {
        return keeping.hasFile();
    }

    /** Whether the run writes snapshots. */
    public boolean isWriting() {
        return keeping.snapshot() != null;
    }

    /** Whether the model has been charted. */
    public boolean hasAtlas() {
        return atlas != null;
    }

    /** Has the next run with snapshots begin afresh. */
    public void forget() {
        atlas = null;
        frozenMayDiffer = false;
        resumed.clear();
    }

    /** Takes the atlas that a run on several nodes charts. */
    public void adopt(Atlas charted) {
        atlas = keeping.hasFile() ? charted : null;
        frozenMayDiffer = false;
    }

    /** Charts the processes, which have started, unless an earlier run has. */
    public void chart() {
        if (atlas == null) {
            Atlas fresh = new Atlas(vocabulary(), state.roster);
            try {
                fresh.chartGiven(state.callbacks());
                fresh.chartMade();
            } catch (SimulationException refused) {
                Path file = requireNonNullElse(keeping.snapshot(), keeping.resume());
                throw SnapshotException.of(file, String.valueOf(refused.getMessage()), refused);
            }
            atlas = fresh;
        }
    }

    /** Reads the snapshot to be resumed, or else the run's latest, into the processes, which are all here. */
    public SnapshotHeader resume() {
        ProcessRecords records = new ProcessRecords(state, requireNonNull(atlas));
        PendingEvents events = PendingEvents.empty();
        SnapshotHeader header = read(requireNonNull(atlas).made(), block -> records.read(block, id -> true, events));
        state.replaceEvents(events);
        return header;
    }

    /**
     * Reads the snapshot to be resumed, or else the run's latest, and sets the clock.
     *
     * @param made the survey of what functions have made on all nodes
     * @param reading takes each block of state
     */
    public SnapshotHeader read(Survey made, Consumer<Block> reading) {
        SnapshotReader reader = resuming != null ? resuming : new SnapshotReader(requireNonNull(latest));
        try {
            Optional<String> difference =
                    survey(made).differenceFrom(reader.header().survey());
            if (difference.isPresent()) {
                throw reader.mismatch(difference.get(), null);
            }
            reader.forEach(STATE, block -> {
                frozenMayDiffer |= block.kind() == Block.Kind.FROZEN;
                reader.decode(() -> reading.accept(block));
            });
            state.clock = reader.header().clock();
            if (resuming != null) {
                ends.subList(0, ends.size() - 1).clear();
                ends.addAll(0, reader.header().earlierEnds());
                resumed.add(absolute(reader.file));
                latest = reader.file;
                latestAt = System.nanoTime();
            }
            resuming = null;
            return reader.header();
        } finally {
            if (resuming == null) {
                reader.close();
            }
        }
    }

    private Survey survey(Survey made) {
        return new Survey().add(requireNonNull(atlas).given()).add(made);
    }

    /** Whether the run can go back to a snapshot. */
    public boolean canGoBack() {
        return latest != null || resuming != null;
    }

    /** How long ago the run wrote or read its latest snapshot; {@code Long.MAX_VALUE} if it has none. */
    public long nanosSinceLast() {
        return latest == null ? Long.MAX_VALUE : System.nanoTime() - latestAt;
    }

    /** How long until the next snapshot is due. */
    public long nanosToNext() {
        return isWriting() && period != Long.MAX_VALUE ? Math.max(0, period - nanosSinceLast()) : Long.MAX_VALUE;
    }

    /** Whether the file to be written lacks the state with which the run begins. */
    public boolean needsFirst() {
        Path file = keeping.snapshot();
        return file != null && (latest == null || !absolute(latest).equals(absolute(file)));
    }

    /** Writes the state with which a run on this node begins, which also shows that it can be written. */
    public void writeFirst(long committed, boolean stopped) {
        if (needsFirst()) {
            writeHere(state.clock, committed, stopped);
        }
    }

    /** Writes a snapshot of a run on this node, if it has any. */
    public void write(RunTotals totals, boolean stopped) {
        if (isWriting()) {
            writeHere(state.clock.after(totals.time, totals.committed), totals.earlier + totals.committed, stopped);
        }
    }

    private void writeHere(Clock clock, long committed, boolean stopped) {
        Atlas charted = requireNonNull(atlas);
        write(
                charted.made(),
                clock,
                committed,
                stopped,
                blocks -> new ProcessRecords(state, charted).write(id -> true, blocks));
    }

    /** The pauses in which a run on this node writes its snapshots. */
    public Pauses pauses(RunTotals totals) {
        return new Pauses() {
            @Override
            public long nanosToNext() {
                return SnapshotKeeper.this.nanosToNext();
            }

            @Override
            public void pauseIfDue() {
                if (nanosToNext() == 0) {
                    write(totals, false);
                }
            }
        };
    }

    /**
     * Writes a snapshot.
     *
     * @param made the survey of what functions have made on all nodes
     * @param processes gives the blocks of all processes to a consumer
     */
    public void write(Survey made, Clock clock, long committed, boolean stopped, Consumer<Consumer<Block>> processes) {
        Path file = requireNonNull(keeping.snapshot());
        Vocabulary said = vocabulary();
        List<String> recipe = said.recipe().isEmpty() ? keeping.recipe() : said.recipe();
        try (SnapshotWriter writer = new SnapshotWriter(file)) {
            writer.add(new SnapshotHeader(
                            recipe,
                            said.settings(),
                            List.copyOf(said.outputs()),
                            survey(made),
                            clock,
                            committed,
                            stopped,
                            ends.subList(0, ends.size() - 1))
                    .block());
            output.forEach(writer::add);
            if (frozenMayDiffer) {
                writer.add(new ProcessRecords(state, requireNonNull(atlas)).frozen());
            }
            processes.accept(writer::add);
            writer.finish(!written.contains(absolute(file)) && !resumed.contains(absolute(file)));
        } catch (IOException unwritable) {
            throw SnapshotWriter.failure(file, unwritable);
        } catch (UncheckedIOException unwritable) {
            throw SnapshotWriter.failure(file, requireNonNull(unwritable.getCause()));
        } catch (Unsaved refused) {
            throw refused.inSnapshot(file);
        }
        written.add(absolute(file));
        period = needsFirst() ? period : usualPeriod();
        latest = file;
        latestAt = System.nanoTime();
    }
}
