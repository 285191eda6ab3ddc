package dev.rewind.engine.spi;

import dev.rewind.engine.Explanation;
import dev.rewind.engine.HandledEvent;
import dev.rewind.engine.internal.snapshot.SnapshotWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a run keeps of itself, and takes from an earlier one.
 *
 * @param snapshot the file to write
 * @param every the time between two snapshots, if they are written during the run too
 * @param resume the file to go on from
 * @param trace who is shown each event
 * @param recipe how the command line can build the model again, for a model that cannot say so itself
 * @param question what to find out in place of running
 */
public record Keeping(
        @Nullable Path snapshot,
        @Nullable Duration every,
        @Nullable Path resume,
        @Nullable Consumer<? super HandledEvent> trace,
        List<String> recipe,
        @Nullable Question question) {
    public static final Keeping NOTHING = new Keeping(null, null, null, null, List.of(), null);

    /** What a launcher asks of the next simulation that runs, whose engine its program chooses. */
    private static final AtomicReference<@Nullable Keeping> IMPOSED = new AtomicReference<>();

    /** Why did the last event of a process up to a time happen? */
    public record Question(String process, double time) {}

    /** Ends a run that was asked a question. It has no result, so its caller's code must not go on. */
    public static final class Answer extends RuntimeException {
        private static final long serialVersionUID = 1;

        public final transient Explanation explanation;

        /** It has no stack trace. */
        public Answer(Explanation explanation) {
            super("the run was only to be explained", null, false, false);
            this.explanation = explanation;
        }
    }

    public Keeping writing(Path file, @Nullable Duration period) {
        return new Keeping(file, period, resume, trace, recipe, question);
    }

    public Keeping resuming(Path file) {
        return new Keeping(snapshot, every, file, trace, recipe, question);
    }

    public Keeping tracing(Consumer<? super HandledEvent> listener) {
        return new Keeping(snapshot, every, resume, listener, recipe, question);
    }

    public Keeping builtFrom(List<String> words) {
        return new Keeping(snapshot, every, resume, trace, List.copyOf(words), question);
    }

    public Keeping asking(String process, double time) {
        return new Keeping(snapshot, every, resume, trace, recipe, new Question(process, time));
    }

    /** Whether it names a snapshot, to write or to read. */
    public boolean hasFile() {
        return snapshot != null || resume != null;
    }

    /** Whether some run is in the middle of writing a snapshot to a file. */
    public static boolean isBeingWritten(Path file) {
        return SnapshotWriter.isAtWorkOn(file);
    }

    /** Applies this to all runs of the next {@code Simulation} that runs in this JVM. */
    public void impose() {
        IMPOSED.set(this);
    }

    /** What has been imposed and not yet taken, if anything. */
    public static @Nullable Keeping takeImposed() {
        return IMPOSED.getAndSet(null);
    }
}
