package dev.rewind.engine.internal.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.HandledEvent;
import dev.rewind.engine.internal.process.Roster;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Unwritable;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Puts one kernel's output in a {@link Transcript} once it has snapshots, and gives a snapshot's to the listeners. */
public final class KeptOutput {
    /** The first part of the entries that are the engine's own, and how an error calls them. */
    static final String EVENTS = "a trace of its events";

    private Consumer<List<@Nullable Object>> replayer = entry -> {};
    private Keeping keeping = Keeping.NOTHING;
    private @Nullable Transcript transcript;

    KeptOutput() {}

    /** Names the listener for the entries that {@link #transcribe} was given. */
    public void replayWith(Consumer<List<@Nullable Object>> listener) {
        replayer = listener;
    }

    /** Begins a run. The transcript of the earlier ones goes on, unless a snapshot's is to take its place. */
    void begin(Keeping wanted, boolean resumes, Supplier<Vocabulary> vocabulary) {
        keeping = wanted;
        if (wanted.snapshot() != null && (transcript == null || resumes)) {
            transcript = new Transcript(new Atlas(vocabulary.get(), new Roster()));
        }
    }

    /** Adds some output to the transcript, if there is one. */
    public void transcribe(@Nullable Object[] entry) {
        if (transcript != null) {
            try {
                transcript.add(entry);
            } catch (IOException full) {
                throw SnapshotWriter.failure(file(), full);
            } catch (Unwritable refused) {
                throw new Unsaved("the output", refused, null).inSnapshot(file());
            }
        }
    }

    /** Shows an event to the run's trace. A run that is only repeated has none. */
    public void trace(HandledEvent event) {
        Consumer<? super HandledEvent> trace = keeping.trace();
        if (trace != null) {
            trace.accept(event);
            transcribe(new Object[] {EVENTS, event.time(), event.sender(), event.receiver(), event.message()});
        }
    }

    /** Gives a consumer the transcript so far, of a run that writes snapshots. */
    void forEach(Consumer<Block> consumer) throws IOException {
        requireNonNull(transcript).forEach(consumer);
    }

    /** Has the listeners hear a snapshot's transcript, which becomes the beginning of this one. */
    void replay(SnapshotReader reader, Vocabulary vocabulary) {
        Atlas values = new Atlas(vocabulary, new Roster());
        reader.forEach(Set.of(Block.Kind.TRANSCRIPT), block -> {
            List<List<@Nullable Object>> entries = new ArrayList<>();
            reader.decode(() -> Transcript.replay(block, values, entries::add));
            entries.forEach(this::replay);
            try {
                if (transcript != null) {
                    transcript.add(block);
                }
            } catch (IOException full) {
                throw SnapshotWriter.failure(file(), full);
            }
        });
    }

    private void replay(List<@Nullable Object> entry) {
        Consumer<? super HandledEvent> trace = keeping.trace();
        if (!EVENTS.equals(entry.get(0))) {
            replayer.accept(entry);
        } else if (trace != null) {
            trace.accept(new HandledEvent(
                    (Double) requireNonNull(entry.get(1)),
                    String.valueOf(entry.get(2)),
                    String.valueOf(entry.get(3)),
                    String.valueOf(entry.get(4))));
        }
    }

    private Path file() {
        return requireNonNullElse(keeping.snapshot(), Path.of("the snapshot"));
    }
}
